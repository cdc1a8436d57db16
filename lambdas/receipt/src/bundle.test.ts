import { join } from "node:path";
import { systemClock } from "@tickwell/core/clock";
import { run, scratchFolder, testSecretsManager, testShop } from "@tickwell/testing";
import { expect, test } from "vitest";
import { buildLambda } from "../../../scripts/build-lambdas.js";

const INVOKE = `
  const { handler } = await import(process.argv[1]);
  console.log((await handler(JSON.parse(process.argv[2]))).body);
  process.exit();`;

test("the bundle is under 3 MB, holds no server, and sells a key by itself with secrets from Secrets Manager", async () => {
  const folder = join(scratchFolder(), "dist");
  const { bytes, inputs } = await buildLambda("receipt", folder);
  expect(bytes).toBeLessThan(3e6);
  expect(inputs.filter((path) => path.includes("node_modules/stripe/"))).not.toEqual([]);
  const unwanted =
    /node_modules\/(fastify|ioredis|pg-boss|prom-client|ws|koffi|node-pg-migrate|@aws-sdk\/client-s(es|qs))\/|simulator/;
  expect(inputs.filter((path) => unwanted.test(path))).toEqual([]);

  const shop = await testShop({ clock: systemClock });
  const { STRIPE_API_URL, PUBLIC_URL: _, ...secrets } = shop.environment;
  const manager = await testSecretsManager(JSON.stringify(secrets));
  const event = { httpMethod: "POST", path: "/receipt", body: JSON.stringify({ session_id: await shop.pay("pro") }) };
  const args = ["--input-type=module", "--eval", INVOKE, join(folder, "index.mjs"), JSON.stringify(event)];
  const { stdout } = await run(process.execPath, args, { env: { STRIPE_API_URL, ...manager.environment } }).finished;
  expect(JSON.parse(stdout)).toMatchObject({ success: true, tier: "pro", api_key: expect.stringMatching(/^tw_/) });
});
