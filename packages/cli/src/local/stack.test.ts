import { execSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { openDatabase, sql } from "@tickwell/core/db";
import { bindDgram } from "@tickwell/core/udp";
import {
  descendantsOf,
  eventually,
  http,
  isRunning,
  killTree,
  ROOT,
  referenceData,
  run,
  scratchFolder,
  stackOf,
  tickwell,
  udpClient,
  valkeyUrl,
} from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { startPostgres } from "./postgres.ts";
import { WAYS_OUT_OF_ROOT, works } from "./unprivileged.ts";

const isLinux = process.platform === "linux";

async function start(folder, args = [], options = {}) {
  const command = tickwell(["start", "--port", "0", "--data", folder, ...args], options);
  const stack = await stackOf(command, folder);
  const get = async (path) => (await http(stack.url + path, { key: stack.api_key })).body;
  return { command, stack, get };
}

const pidOf = (folder, name) => Number(readFileSync(join(folder, `${name}.pid`), "utf8"));

test.skipIf(!isLinux)("npm start gives a working curl line and UDP, and Ctrl-C leaves nothing behind", async () => {
  const cwd = scratchFolder();
  const folder = join(cwd, "my data");
  const npm = run("npm", ["--prefix", ROOT, "start", "--", "--port", "0", "--data", "my data"], { cwd });
  const stack = await stackOf(npm, folder);

  const curl = npm
    .output()
    .split("\n")
    .find((line) => line.trim().startsWith("curl "));
  expect(JSON.parse(execSync(`${curl} --silent --noproxy '*'`))).toMatchObject({
    asset: "BTC",
    sources: 6,
    simulated: true,
  });
  expect(await udpClient(stack.udp_port).ask({ api_key: stack.api_key, asset: "ETH", id: 7 })).toMatchObject({
    asset: "ETH",
    id: 7,
  });
  expect(
    (await http(`${stack.url}/admin/keys`, { headers: { "X-Admin-Key": stack.admin_key } })).body.data,
  ).toMatchObject([{ tier: "unlimited" }]);
  expect((await http(`${stack.url}/health`)).body).toMatchObject({ status: "ok", udp: "batched" });
  expect((await tickwell(["keys", "list", "--data", folder]).finished).stdout).toContain(stack.admin_email);
  expect(statSync(join(folder, "stack.json")).mode & 0o777).toBe(0o600);

  const second = await tickwell(["start", "--data", folder]).finished;
  expect([second.code, second.stderr]).toEqual([1, expect.stringMatching(/^Tickwell is already running in .*\n$/)]);
  expect(existsSync(join(folder, "stack.json"))).toBe(true);

  const processes = descendantsOf(npm.child.pid);
  expect(processes).toEqual(expect.arrayContaining([stack.pid, pidOf(folder, "postgres")]));
  process.kill(-npm.child.pid, "SIGINT");
  await npm.finished;
  await expect.poll(() => processes.filter(isRunning), { timeout: 2000 }).toEqual([]);
  expect(existsSync(join(folder, "stack.json"))).toBe(false);
});

test.skipIf(!isLinux)(
  "after kill -9, of the main process or of all, the next start recovers with the same data",
  async () => {
    const folder = scratchFolder();
    const first = await start(folder);
    const children = descendantsOf(first.stack.pid);
    process.kill(first.stack.pid, "SIGKILL");
    await expect.poll(() => children.filter(isRunning)).toEqual([]);

    const second = await start(folder);
    killTree(second.stack.pid);
    await second.command.finished;
    // As after a reboot, the old pids now belong to something else: this test.
    const lockFile = join(folder, "postgres/postmaster.pid");
    writeFileSync(lockFile, readFileSync(lockFile, "utf8").replace(/^\d+/, process.pid));
    writeFileSync(join(folder, "postgres.pid"), `${process.pid}`);

    const third = await start(folder);
    expect(third.stack).toMatchObject({ api_key: first.stack.api_key, admin_key: first.stack.admin_key });
    expect(await third.get("/price?asset=BTC")).toMatchObject({ asset: "BTC", stale: false });
  },
);

test.skipIf(!isLinux)("a stop while it is still starting leaves nothing behind either", async () => {
  const folder = scratchFolder();
  const command = tickwell(["start", "--port", "0", "--data", folder]);
  await eventually(() => command.output().includes("Migrating"));
  const postgres = pidOf(folder, "postgres");
  command.child.kill("SIGTERM");
  expect([(await command.finished).code, isRunning(postgres)]).toEqual([0, false]);
});

test.skipIf(!valkeyUrl)("prices flow while Postgres and Valkey are killed, and both come back", async () => {
  const folder = scratchFolder();
  const { get } = await start(folder);
  for (const name of ["postgres", "valkey"]) process.kill(pidOf(folder, name), "SIGKILL");
  await expect.poll(() => get("/health")).toMatchObject({ status: "degraded", postgres: "down", valkey: "down" });
  expect(await get("/price?asset=BTC")).toMatchObject({ stale: false });
  await expect.poll(() => get("/health"), { timeout: 30_000 }).toMatchObject({ status: "ok" });
});

test.skipIf(!isLinux)(
  "the queue and the writer are started again if they are killed, and no usage is lost",
  async () => {
    const { stack, get } = await start(scratchFolder());
    const sidecars = descendantsOf(stack.pid).filter((pid) =>
      readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("-process.js"),
    );
    expect(sidecars).toHaveLength(3);
    await get("/price?asset=BTC");
    for (const pid of sidecars) process.kill(pid, "SIGKILL");
    await get("/price?asset=ETH");
    await expect.poll(() => get("/reports/summary"), { interval: 200 }).toMatchObject({ by_asset: { BTC: 1, ETH: 1 } });
    await expect.poll(() => get("/health")).toMatchObject({ status: "ok" });
  },
);

test("a busy port gets one line", async () => {
  await using tcp = createServer().listen(0, "127.0.0.1");
  await once(tcp, "listening");
  await using udp = await bindDgram("127.0.0.1", 0);
  const failure = async (args, env) => (await tickwell(["start", ...args], { env }).finished).stderr;
  expect(await failure(["--port", `${tcp.address().port}`])).toMatch(/^Port \d+ is already in use: .*--port.*\n$/);
  expect(await failure(["--port", "0"], { UDP_PORT: `${udp.address().port}` })).toMatch(
    /^UDP port \d+ is already in use: .*\n$/,
  );
});

test.skipIf(process.getuid() !== 0 || !WAYS_OUT_OF_ROOT.every(works))(
  "as root, Postgres runs either way in a folder that only root may enter, on the same data",
  async () => {
    const folder = scratchFolder();
    chmodSync(folder, 0o700);
    for (const [count, way] of [...WAYS_OUT_OF_ROOT.toReversed(), WAYS_OUT_OF_ROOT[1]].entries()) {
      const { url, daemon } = await startPostgres({ folder, password: "secret" }, way);
      await using _running = daemon;
      await using db = openDatabase(url, 1);
      await sql`CREATE TABLE IF NOT EXISTS starts (n serial); INSERT INTO starts DEFAULT VALUES`.execute(db);
      expect((await sql`SELECT n FROM starts`.execute(db)).rows).toHaveLength(count + 1);
    }
  },
);

describe("replay", () => {
  test("serves a recording as fresh, with its exchange enabled, and works without Valkey on PATH", async () => {
    const cwd = scratchFolder();
    for (const name of ["tapes", "bin"]) mkdirSync(join(cwd, name));
    const frame = (t, p) =>
      JSON.stringify({ stream: "btcusdt@trade", data: { e: "trade", s: "BTCUSDT", t, p, T: 1_600_000_000_000 } });
    writeFileSync(join(cwd, "tapes/binance.jsonl"), `${frame(2, "10500.50")}\r\nnot json\r\n${frame(1, "9")}\r\n`);
    writeFileSync(join(cwd, "tapes/mystery.jsonl"), "{}\n");
    for (const path of ["/usr/bin/unshare", "/usr/bin/setpriv", "/bin/true", "/bin/chown"].filter(existsSync)) {
      symlinkSync(path, join(cwd, "bin", path.split("/").at(-1)));
    }

    const { command, stack, get } = await start(join(cwd, "data"), ["--market", "replay:tapes"], {
      cwd,
      env: { PATH: join(cwd, "bin") },
    });
    expect(await get("/price?asset=BTC")).toMatchObject({
      price: 10_500.5,
      timestamp: "2020-09-13T12:26:40.000Z",
      source: "binance-ws",
      stale: false,
      simulated: true,
    });
    expect((await get("/price?asset=ETH")).code).toBe("price_unavailable");
    expect([stack.valkey_url, (await get("/health")).status]).toEqual([null, "ok"]);
    expect(command.output()).toContain("Skipping mystery.jsonl");
  });

  test.skipIf(!referenceData)("serves the real recordings", async () => {
    const { get } = await start(scratchFolder(), ["--market", `replay:${referenceData}/feeds`]);
    const venuesOf = ({ venues }) =>
      Object.fromEntries(venues.map((venue) => [venue.exchange, [venue.price, venue.outlier]]));

    const btc = await get("/price?asset=BTC&detail=true");
    expect(btc).toMatchObject({ price: 63_542.01, sources: 2, stale: false });
    expect(venuesOf(btc)).toEqual({
      binance: [63_542.01, false],
      kraken: [63_498.1, false],
      coinbase: [65_083.67, true],
      bybit: [65_140.4, true],
      okx: [30_227.6, true],
    });
    expect(venuesOf(await get("/price?asset=ETH&detail=true"))).toEqual({
      binance: [1775.15, true],
      kraken: [1773.77, true],
      coinbase: [1919.38, false],
      bybit: [1923.28, false],
    });
  });
});
