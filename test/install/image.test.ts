import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  descendantsOf,
  eventually,
  http,
  killTree,
  proxyTo,
  ROOT,
  run,
  simulateMarket,
  testDatabase,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../../packages/cli/src/local/index.ts";
import { buildImage } from "./dockerfile.ts";
import { freshClone, shell, tiesOf, timed } from "./outside.ts";
import { expectScreenshotRead } from "./screenshot.ts";

const AS_PID_1 = ["unshare", "--user", "--map-user=1000", "--map-group=1000", "--pid", "--fork", "--kill-child"];
const hasNamespaces = spawnSync(AS_PID_1[0], [...AS_PID_1.slice(1), "true"]).status === 0;

test.runIf(process.platform === "linux")(
  "the Dockerfile's own commands build an image that serves and drains",
  async () => {
    const clone = await freshClone();
    const image = await timed("The image's build", buildImage(clone));
    rmSync(clone, { recursive: true });
    console.log(`${await shell("du -sk opt/tickwell", image.root)}; as PID 1: ${hasNamespaces}`);
    expect([image.user, image.env.HOST]).toEqual(["1000:1000", "0.0.0.0"]);
    expect(tiesOf(join(image.root, "opt/tickwell"), [ROOT, "tickwell-test-"])).toEqual([]);

    const { url, db } = await testDatabase("template0");
    const ports = { PORT: "0", UDP_PORT: "0", REPORT_PORT: "0", REPORT_UDP_PORT: "0" };
    const opsPorts = { OPS_PORT: String(await freePort()), REPORT_OPS_PORT: String(await freePort()) };
    const env = { ...image.env, ...ports, ...opsPorts, HOST: "127.0.0.1", DATABASE_URL: url, NODE_PATH: undefined };
    const isHealthy = async () =>
      (await run(image.healthcheck[0], image.healthcheck.slice(1), { env }).finished).code === 0;
    const container = (args, more = {}) => {
      const [program, ...rest] = [...(hasNamespaces ? AS_PID_1 : []), ...image.entrypoint, ...args];
      const command = run(program, rest, { cwd: image.workdir, env: { ...env, ...more } });
      onTestFinished(() => command.child.exitCode === null && killTree(command.child.pid));
      return { ...command, pid: () => (hasNamespaces ? descendantsOf(command.child.pid)[0] : command.child.pid) };
    };
    const serve = async (...args) => {
      const server = container(["serve", ...args]);
      await eventually(() => server.output().includes("Listening") || server.child.exitCode !== null);
      expect(server.output()).toContain("Listening");
      await expect.poll(isHealthy).toBe(true);
      return { ...server, url: /"url":"([^"]+)"/.exec(server.output())[1] };
    };

    expect((await container(["start", "--port", "0"]).finished).stderr).toMatch(/^This is the production image/);
    expect((await container(["migrate"]).finished).stdout).toMatch(/^Applied 0001/);
    await simulateMarket(db, { assets: ["BTC"], tradesPerSecond: 100 });
    const created = await container(["keys", "create", "--email", "ada@example.com", "--json"]).finished;
    const key = JSON.parse(created.stdout).api_key;
    const doctor = await container(["doctor"]).finished;
    expect([doctor.code, doctor.stdout]).toEqual([0, expect.stringContaining("delivered a trade of BTC")]);
    expect(await isHealthy()).toBe(false);

    const lpo = await serve("lpo", "--migrate");
    expect(readFileSync(`/proc/${lpo.pid()}/cmdline`, "utf8")).toMatch(
      /--max-semi-space-size=8\0--heap-growing.*main\.js/,
    );
    if (hasNamespaces) expect(lpo.output()).toContain('"pid":1,');
    expect(readdirSync(join(image.root, "var/lib/tickwell/spool"))).toHaveLength(1);
    process.kill(lpo.pid(), "SIGTERM");
    await eventually(() => lpo.output().includes("Draining"));
    const [price, healthy] = await Promise.all([http(`${lpo.url}/price?asset=BTC`, { key }), isHealthy()]);
    expect([price.status, healthy, (await lpo.finished).code]).toEqual([200, false, 0]);

    // Its ops port is another, and the health check finds that too.
    const lrs = await serve("lrs");
    expect((await http(`${lrs.url}/reports/summary`, { key })).body.successful_requests).toBe(1);
    process.kill(lrs.pid(), "SIGTERM");
    await lrs.finished;

    const market = await serve("market");
    await expectScreenshotRead(market.url, key);

    // A command that handles no signal of its own can be stopped too.
    const hung = await proxyTo(url);
    hung.set("hung");
    const waiting = container(["doctor", "database"], { DATABASE_URL: hung.url });
    await eventually(() => hung.bytesSent() > 0);
    process.kill(waiting.pid(), "SIGTERM");
    expect((await waiting.finished).stdout).toBe("");
  },
);
