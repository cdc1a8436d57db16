import { join } from "node:path";
import { messageOfUsage, run, scratchFolder, testDatabase, testSecretsManager } from "@tickwell/testing";
import { expect, test } from "vitest";
import { buildLambda } from "../../../scripts/build-lambdas.js";

const INVOKE = `
  const { handler } = await import(process.argv[1]);
  console.log(JSON.stringify(await handler(JSON.parse(process.argv[2]))));
  process.exit();`;

const SOURCES = {
  "the environment": async (DATABASE_URL) => ({ DATABASE_URL }),
  "Secrets Manager": async (DATABASE_URL) => (await testSecretsManager(JSON.stringify({ DATABASE_URL }))).environment,
};

test.each(Object.keys(SOURCES))(
  "with its URL from %s, the bundle alone writes a repeat once, and hands back nonsense",
  async (source) => {
    const folder = join(scratchFolder(), "dist");
    await buildLambda("queued-writer", folder);
    const { url, db } = await testDatabase();
    const usage = messageOfUsage([{ keyId: crypto.randomUUID(), timeMs: Date.UTC(2026, 2, 5) }]);
    const event = { Records: [usage, "nonsense", usage].map((body, n) => ({ messageId: `m${n}`, body })) };
    const args = ["--input-type=module", "--eval", INVOKE, join(folder, "index.mjs"), JSON.stringify(event)];
    const { stdout } = await run(process.execPath, args, { env: await SOURCES[source](url) }).finished;

    expect(JSON.parse(stdout.trim().split("\n").at(-1))).toEqual({ batchItemFailures: [{ itemIdentifier: "m1" }] });
    expect(await db.selectFrom("key_usage").select("requests").execute()).toEqual([{ requests: 1 }]);
  },
);
