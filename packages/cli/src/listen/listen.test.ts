import { spawnSync } from "node:child_process";
import { join } from "node:path";
import {
  eventually,
  http,
  httpReceiver,
  PUBLIC_ADDRESS,
  pricedNode,
  ROOT,
  run,
  scratchFolder,
  stackOf,
  testNetwork,
  tickwell,
} from "@tickwell/testing";
import { expect, test } from "vitest";
import { freePort } from "../local/free-ports.ts";

test("a newcomer goes from a webhook_enterprise key to verified pushes, which `serve` would not send to loopback", async () => {
  const cwd = scratchFolder();
  const stack = await stackOf(tickwell(["start", "--port", "0"], { cwd }), join(cwd, ".tickwell"));
  const created = await tickwell(["keys", "create", "--email", "you@example.com", "--tier", "webhook_enterprise"], {
    cwd,
  }).finished;
  const [key] = /tw_\w{32}/.exec(created.stdout);
  const listener = tickwell(["webhook", "listen", "--key", key, "--port", "0", "--udp-port", "0"], { cwd });
  await eventually(() => /verified udp .* #2 /.test(listener.output()) || listener.child.exitCode !== null);
  expect(listener.output()).toContain("A push comes every 3 s.");
  expect(listener.output()).toMatch(/verified http \S+ prices.updated #1 BTC [\d.]+, ETH [\d.]+\n/);

  const [url] = /http:\/\/[\d.:]+\d/.exec(listener.output());
  expect((await http(url, { json: { type: "prices.updated\u001b[2J" } })).status).toBe(401);
  expect((await http(`${stack.url}/api/v1/rates`, { key })).headers.get("tickwell-simulated")).toBe("true");
  listener.child.kill("SIGINT");
  expect([(await listener.finished).code, listener.output().includes("whsec_")]).toEqual([0, false]);
  expect((await http(`${stack.url}/webhook/status`, { key })).body.status).toBe("not_configured");

  const served = tickwell(["serve", "webhook"], {
    env: { DATABASE_URL: stack.database_url, PORT: "0", OPS_PORT: "0" },
  });
  await eventually(() => served.output().includes("Listening"));
  const { url: production } = JSON.parse(/.*"Listening".*/.exec(served.output())[0]);
  const refused = await http(`${production}/webhook/configure`, { key, json: { https_url: "https://127.0.0.1:9000" } });
  expect([refused.status, refused.body.detail]).toEqual([400, expect.stringContaining("loopback")]);
}, 120_000);

test("it leaves a key's real endpoint alone, and names a bad flag without repeating a secret", async () => {
  const { node } = await pricedNode({}, undefined, { network: testNetwork({ "hooks.example.com": [PUBLIC_ADDRESS] }) });
  const { api_key: key } = await node.newKey({ tier: "webhook_starter" });
  const { url: https_url } = await httpReceiver("hooks.example.com");
  await http(`${node.url}/webhook/configure`, { key, json: { https_url, assets: ["BTC"] } });
  for (const [flags, message] of [
    [["--key", key, "--url", node.url], "already pushes to hooks.example.com"],
    [["--key", key], "No local stack is running"],
    [["--secret", key], "starts with whsec_"],
  ]) {
    const { code, stderr } = await tickwell(["webhook", "listen", "--port", "0", ...flags]).finished;
    expect([code, stderr, stderr.includes(key)]).toEqual([1, expect.stringContaining(message), false]);
  }
});

const hasPython = spawnSync("python3", ["--version"]).status === 0;

for (const [program, file, protocols] of [
  [process.execPath, "receiver.ts", ["https", "udp"]],
  ["python3", "receiver.py", ["https"]],
]) {
  test.skipIf(program === "python3" && !hasPython)(
    `the docs' ${file} takes what is signed, and nothing else`,
    async () => {
      const { node } = await pricedNode();
      const { api_key: key } = await node.newKey({ tier: "webhook_enterprise" });
      const port = await freePort();
      const where = {
        https_url: `http://127.0.0.1:${port}`,
        ...(protocols.includes("udp") && { udp_host: "127.0.0.1", udp_port: port }),
      };
      const post = (path, json) => http(`${node.url}/webhook/${path}`, { key, json });
      const { secret } = (await post("configure", { ...where, assets: ["BTC"] })).body;
      const receiver = run(program, [join(ROOT, "docs/examples", file)], {
        env: { WEBHOOK_SECRET: secret, PORT: `${port}` },
      });
      await expect.poll(async () => (await http(where.https_url, { json: {} })).status).toBe(401);

      await post("rotate-secret", {});
      await post("configure", where);
      const tokens = () => [...receiver.output().matchAll(/"token":"(\w+)"/g)].map(([, token]) => token);
      await expect.poll(tokens).toHaveLength(protocols.length);
      for (const token of tokens()) await post("verify", { token });
      expect((await post("test", {})).body.data[0].status).toBe("delivered");
      await expect.poll(() => receiver.output().split('"webhook.test"').length - 1).toBe(protocols.length);

      await post("rotate-secret", { overlap: false });
      expect((await post("test", {})).body.data[0].status_code).toBe(401);
    },
  );
}
