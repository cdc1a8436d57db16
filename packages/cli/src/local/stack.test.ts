import { execSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { openDatabase, sql } from "@tickwell/core/db";
import { bindDgram } from "@tickwell/core/udp";
import {
  descendantsOf,
  eventually,
  http,
  isRunning,
  ROOT,
  referenceData,
  run,
  scratchFolder,
  stackOf,
  testDatabase,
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

function sidecarsOf({ pid }) {
  const isSidecar = (child) =>
    isRunning(child) && readFileSync(`/proc/${child}/cmdline`, "utf8").includes("-process.js");
  const sidecars = descendantsOf(pid).filter(isSidecar);
  expect(sidecars).toHaveLength(3);
  return sidecars;
}

async function expectDoctorPasses(folder, stack) {
  const { code, stdout } = await tickwell(["doctor", "--data", folder, "--json"]).finished;
  const { ok, findings } = JSON.parse(stdout);
  expect(findings.filter(({ status, check }) => status !== "ok" && !["spool", "valkey"].includes(check))).toEqual([]);
  expect([code, ok]).toEqual([0, true]);
  expect(stdout.match(/127\.0\.0\.1:\d+ delivered a trade/g).length).toBeGreaterThanOrEqual(6);
  for (const secret of [stack.admin_key, stack.stripe_secret_key, new URL(stack.database_url).password]) {
    expect(stdout).not.toContain(secret);
  }
}

test.skipIf(!isLinux)(
  "npm start gives a working curl line, UDP and a healthy stack, and Ctrl-C leaves nothing behind",
  { timeout: 120_000 },
  async () => {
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
    await expectDoctorPasses(folder, stack);

    const second = await tickwell(["start", "--data", folder]).finished;
    expect([second.code, second.stderr]).toEqual([1, expect.stringMatching(/^Tickwell is already running in .*\n$/)]);
    expect(existsSync(join(folder, "stack.json"))).toBe(true);

    const processes = descendantsOf(npm.child.pid);
    expect(processes).toEqual(expect.arrayContaining([stack.pid, pidOf(folder, "postgres")]));
    process.kill(-npm.child.pid, "SIGINT");
    await npm.finished;
    await expect.poll(() => processes.filter(isRunning), { timeout: 2000 }).toEqual([]);
    expect(existsSync(join(folder, "stack.json"))).toBe(false);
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

test.skipIf(!isLinux)(
  "whatever it runs is started again if it is killed, while prices flow and no usage is lost",
  { timeout: 120_000 },
  async () => {
    const folder = scratchFolder();
    const { command, stack, get } = await start(folder);
    const sidecars = sidecarsOf(stack);
    await get("/price?asset=BTC");
    for (const pid of sidecars) process.kill(pid, "SIGKILL");
    await get("/price?asset=ETH");
    await expect.poll(() => get("/reports/summary"), { interval: 200 }).toMatchObject({ by_asset: { BTC: 1, ETH: 1 } });
    await expect.poll(() => get("/health")).toMatchObject({ status: "ok" });

    const stores = valkeyUrl ? ["postgres", "valkey"] : ["postgres"];
    for (const name of stores) process.kill(pidOf(folder, name), "SIGKILL");
    const down = Object.fromEntries(stores.map((name) => [name, "down"]));
    await expect.poll(() => get("/health")).toMatchObject({ status: "degraded", ...down });
    expect(await get("/price?asset=BTC")).toMatchObject({ stale: false });
    await expect.poll(() => get("/health"), { timeout: 30_000 }).toMatchObject({ status: "ok" });
    // If the market's worker was still opening when Postgres went, it comes back later than Postgres does.
    const analyse = () => http(`${stack.url}/api/v1/analyze/market`, { key: stack.api_key, json: { exchange: "okx" } });
    await expect.poll(analyse, { interval: 500, timeout: 40_000 }).toMatchObject({ status: 200 });

    // As systemd stops a service: every process at once. None may end before the usage is written.
    const before = command.output().length;
    for (const pid of [...sidecarsOf(stack), stack.pid]) process.kill(pid, "SIGTERM");
    expect((await command.finished).code).toBe(0);
    expect(command.output().slice(before)).not.toContain("has stopped");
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
  /** Making a database is most of a first start, and is not the subject here. */
  const readyMade = async () => ({ DATABASE_URL: (await testDatabase()).url });

  test("serves a recording as fresh, with its exchange enabled, and works without Valkey on PATH", async () => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, "tapes"));
    const frame = (t, p) =>
      JSON.stringify({ stream: "btcusdt@trade", data: { e: "trade", s: "BTCUSDT", t, p, T: 1_600_000_000_000 } });
    writeFileSync(join(cwd, "tapes/binance.jsonl"), `${frame(2, "10500.50")}\r\nnot json\r\n${frame(1, "9")}\r\n`);
    writeFileSync(join(cwd, "tapes/mystery.jsonl"), "{}\n");

    const { command, stack, get } = await start(join(cwd, "data"), ["--market", "replay:tapes"], {
      cwd,
      env: { ...(await readyMade()), PATH: cwd },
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
    const { get } = await start(scratchFolder(), ["--market", `replay:${referenceData}/feeds`], {
      env: await readyMade(),
    });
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
