import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { AdminGate, createApp } from "@tickwell/core/http";
import { ADMIN_KEY, http, ManualClock, silentLog, simulateMarket, testDatabase, testNode } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";

test("every admin route of a full node refuses a missing or wrong key, and guesses are limited", async () => {
  const routes = [];
  const watch = ({ fastify }) =>
    fastify.addHook("onRoute", ({ method, url }) => void routes.push(...[method].flat().map((one) => [one, url])));
  subscribe("fastify.initialization", watch);
  onTestFinished(() => void unsubscribe("fastify.initialization", watch));
  const { url, db } = await testDatabase();
  await simulateMarket(db, { assets: ["BTC"] });
  const clock = new ManualClock();
  const node = await testNode({ DATABASE_URL: url, TRUSTED_PROXIES: "127.0.0.1" }, clock);
  const { api_key: key } = await node.newKey();

  // Wider than the guard's own pattern, so that an admin route in an odd place shows up too.
  const admin = routes.filter(([, path]) => /admin/i.test(path));
  expect(admin).toContainEqual(["PUT", "/api/v1/admin/jobs/:job_name/toggle"]);
  expect(admin).toContainEqual(["HEAD", "/admin/audit-log"]);
  for (const [n, [method, pattern]] of admin.entries()) {
    const statuses = [undefined, key, `${ADMIN_KEY}x`].map(async (guess) => {
      const headers = { "X-Forwarded-For": `10.0.${n >> 8}.${n & 255}`, ...(guess && { "X-Admin-Key": guess }) };
      return (await http(node.url + pattern.replaceAll(/:\w+|\*/g, "x"), { method, headers, key })).status;
    });
    expect([method, pattern, await Promise.all(statuses)]).toEqual([method, pattern, [401, 401, 401]]);
  }
  expect(await db.selectFrom("audit_log").selectAll().execute()).toEqual([]);

  const ask = async (path, guess, address = "192.0.2.1") => {
    const { status, headers, text } = await http(node.url + path, {
      headers: { "X-Forwarded-For": address, "X-Admin-Key": guess },
    });
    return { status, wait: headers.get("retry-after"), text };
  };
  const paths = ["/admin/tiers", "/reports/summary"];
  for (let n = 0; n < 20; n++) {
    expect((await ask(paths[n % 2], `guess-${n}`)).status).toBe(401);
    // A success in between wins no guesses back.
    if (n === 10) expect((await ask(paths[0], ADMIN_KEY)).status).toBe(200);
  }
  for (const path of paths) {
    const wrong = await ask(path, "another guess");
    expect(wrong).toMatchObject({ status: 429, wait: "6" });
    expect(await ask(path, ADMIN_KEY)).toEqual(wrong);
    expect((await ask(path, ADMIN_KEY, "192.0.2.2")).status).toBe(200);
  }
  expect((await ask(paths[0], ADMIN_KEY, "192.0.2.2, 192.0.2.1")).status).toBe(429);
  clock.jump(6000);
  const statuses = [];
  for (const guess of [ADMIN_KEY, "one more", ADMIN_KEY]) statuses.push((await ask(paths[0], guess)).status);
  expect(statuses).toEqual([200, 401, 429]);
});

test("a route that any plugin adds under an admin path is guarded without asking", async () => {
  const paths = ["/admin", "/admin/new", "/api/v1/admin/new"];
  const appWith = (gate) => {
    const app = createApp(silentLog);
    app.adminGate = gate;
    return app.register(async (service) => {
      const onRequest = async (_request, reply) => reply.send("from its own hook");
      for (const path of [...paths, "/administrators"]) service.get(path, { onRequest }, () => "");
    });
  };
  const statusesOf = (app, urls, headers) =>
    Promise.all(urls.map(async (url) => (await app.inject({ url, headers })).statusCode));
  const right = { "x-admin-key": ADMIN_KEY };

  const app = appWith(new AdminGate(ADMIN_KEY, new ManualClock(), silentLog));
  expect(await statusesOf(app, [...paths, "/%61dmin/new/", "/administrators"])).toEqual([401, 401, 401, 401, 200]);
  // A request with no key guesses nothing, so it cannot lock anyone out.
  await statusesOf(app, Array(30).fill("/admin"));
  expect(await statusesOf(app, paths, right)).toEqual([200, 200, 200]);
  for (const gate of [undefined, new AdminGate(undefined, new ManualClock(), silentLog)]) {
    expect(await statusesOf(appWith(gate), paths, right)).toEqual([401, 401, 401]);
  }
});

test("an IPv6 guesser gains nothing by moving within its network", () => {
  const gate = new AdminGate(ADMIN_KEY, new ManualClock(), silentLog);
  const codeFrom = (ip) => gate.refusalOf({ ip, headers: { "x-admin-key": "guess" } }).code;
  for (let n = 1; n <= 20; n++) codeFrom(`2001:db8::${n}`);
  expect([codeFrom("2001:db8::ffff"), codeFrom("2001:db8:0:1::1")]).toEqual(["rate_limited", "unauthenticated"]);
});
