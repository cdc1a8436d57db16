import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { get } from "node:http";
import { delimiter, dirname, join } from "node:path";
import {
  ADMIN_KEY,
  eventually,
  http,
  openEvents,
  openSocket,
  ROOT,
  run,
  scratchFolder,
  silentLog,
  simulateMarket,
  testDatabase,
  testNetwork,
  testQueue,
  testWriter,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { freePort } from "../../packages/cli/src/local/index.ts";
import { startNode } from "../../packages/cli/src/node/node.ts";
import { systemClock } from "../../packages/core/src/clock/index.ts";
import { readSettings } from "../../packages/core/src/config/index.ts";
import { createKey } from "../../packages/core/src/keys/index.ts";
import { findChecker } from "../../scripts/programs.js";
import { WEBSOCKET_PATHS } from "../../services/lpo/src/streams/upgrade.ts";
import { read } from "./files.ts";

const caddy = findChecker("caddy");
const OPS_PATHS = ["/metrics", "/live", "/ready"];

/** One service alone, as in its container, with the routes that it registered. */
async function startService(service, environment) {
  const routes = [];
  const watch = ({ fastify }) =>
    fastify.addHook("onRoute", ({ method, url }) => {
      for (const each of [method].flat()) routes.push({ method: each, path: url.replaceAll(/:\w+|\*/g, "x") });
    });
  const ports = ["PORT", "OPS_PORT", "UDP_PORT"].flatMap((name) => [name, `REPORT_${name}`]);
  const settings = readSettings({ ...Object.fromEntries(ports.map((name) => [name, "0"])), ...environment });
  const outbound = { network: testNetwork() };
  subscribe("fastify.initialization", watch);
  const node = await startNode({
    services: [service],
    settings,
    outbound,
    clock: systemClock,
    log: silentLog.child({}),
  });
  unsubscribe("fastify.initialization", watch);
  onTestFinished(() => node[Symbol.asyncDispose]());
  return { node, routes: routes.filter(({ method, path }) => method !== "HEAD" && !OPS_PATHS.includes(path)) };
}

/** With the compose file's own command. */
async function startProxy(upstreams) {
  const url = `http://127.0.0.1:${await freePort()}`;
  const [shell, ...args] = parse(read("docker-compose.yml"), { merge: true }).services.proxy.command;
  const home = scratchFolder();
  const env = {
    ...upstreams,
    LOG_LEVEL: "debug",
    ...{ PUBLIC_URL: `${url}/`, BIND: "127.0.0.1", RESTART_WAIT: "1ms", XDG_DATA_HOME: home, XDG_CONFIG_HOME: home },
    PATH: dirname(caddy) + delimiter + process.env.PATH,
  };
  const unescaped = args.map((arg) => arg.replaceAll("$$", "$"));
  const proxy = run(shell, unescaped, { cwd: join(ROOT, "deploy/caddy"), env });
  await eventually(() => proxy.output().includes("serving initial configuration") || proxy.child.exitCode !== null);
  expect(proxy.child.exitCode, proxy.output()).toBeNull();
  return { url, log: proxy.output };
}

test.skipIf(!caddy)("the proxy makes one address of the separate services", async () => {
  const { url: DATABASE_URL, db } = await testDatabase();
  await db.updateTable("exchange_feeds").set({ hello_message: null }).execute();
  const coinbase = (await simulateMarket(db, { assets: ["BTC"] })).venue("coinbase");
  const { api_key: key } = await createKey(db, "ada@example.com", { tier: "partner" });
  const USAGE_QUEUE_URL = (await testQueue()).url;
  testWriter(USAGE_QUEUE_URL, DATABASE_URL);
  const environment = {
    DATABASE_URL,
    USAGE_QUEUE_URL,
    ADMIN_KEY,
    JOBS: "off",
    BACKFILL: "off",
    TRUSTED_PROXIES: "127.0.0.1",
  };
  const services = {};
  for (const name of ["lpo", "lrs", "webhook", "market", "console"])
    services[name] = await startService(name, { ...environment, SPOOL_DIR: scratchFolder() });
  const { url, log } = await startProxy(
    Object.fromEntries(
      Object.entries(services).map(([name, { node }]) => [name.toUpperCase(), new URL(node.url).host]),
    ),
  );

  // Every route reaches a service that has it, and the ops routes reach none.
  const isRouted = async (method, path) => {
    const { text, status } = await http(url + path, { method, redirect: "manual" });
    return !(status === 404 && text.includes("No route answers"));
  };
  const lost = [];
  for (const { routes } of Object.values(services)) {
    expect(routes.length).toBeGreaterThan(3);
    for (const { method, path } of routes)
      for (const form of [path, `${path.replace(/\/$/, "")}/`])
        if (!(await isRouted(method, form))) lost.push(`${method} ${form}`);
  }
  expect(lost).toEqual([]);
  for (const path of OPS_PATHS) expect(await isRouted("GET", path)).toBe(false);

  // Streams pass, a message at a time.
  await eventually(async () => {
    coinbase.print("BTC-USD", 65_000);
    return (await http(`${services.lpo.node.opsUrl}/ready`)).status === 200;
  });
  const streams = [
    await openEvents(`${url}/stream/prices?assets=BTC`, key),
    ...(await Promise.all(WEBSOCKET_PATHS.map((path) => openSocket(`${url}${path}?assets=BTC`, key)))),
  ];
  coinbase.print("BTC-USD", 65_001);
  for (const stream of streams) {
    await expect.poll(() => stream.messages.at(-1)).toMatchObject({ data: [{ price: 65_001 }] });
    await stream.close();
  }

  // Usage has the caller's address, and not the proxy's or one that the caller names.
  const headers = { Authorization: `Bearer ${key}`, "X-Forwarded-For": "203.0.113.9" };
  const localAddress = process.platform === "linux" ? "127.0.0.2" : "127.0.0.1";
  const [response] = await once(get(`${url}/price?asset=BTC`, { headers, localAddress, agent: false }), "response");
  expect(response.resume().statusCode).toBe(200);
  const recorded = db.selectFrom("usage_logs").select("ip_address").where("query_type", "=", "price");
  await expect.poll(() => recorded.execute()).toEqual([{ ip_address: localAddress }]);

  // A service that is down gives the usual problem, and the log holds no secret of the request.
  await services.lrs.node[Symbol.asyncDispose]();
  const down = await http(`${url}/reports/summary?session_id=tws_secret`, { headers: { "X-API-Key": key } });
  expect(down).toMatchObject({ status: 503, body: { code: "unavailable" } });
  await expect.poll(log).toContain("connection refused");
  expect(log()).not.toMatch(new RegExp(`${key}|tws_secret`));
});
