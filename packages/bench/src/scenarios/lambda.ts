import { execFile } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { OperatorError } from "@tickwell/core/errors";
import { buildLambda } from "../../../../scripts/build-lambdas.js";
import type { Bench } from "../harness/bench.ts";
import { race, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";
import { median } from "../harness/rounds.ts";

const STARTS_A_ROUND = 7;
const WEBHOOK_SECRET = "whsec_bench";
/** What Lambda's runtime does, less its own client: load the module, and call the handler once. */
const RUNTIME = `
  const { handler } = await import(process.argv[1]);
  const { statusCode } = await handler(JSON.parse(process.argv[2]));
  process.exit(statusCode === 200 ? 0 : 1);`;

export async function lambda(bench: Bench): Promise<Result[]> {
  const { folder, db } = bench;
  const { bytes } = await buildLambda("receipt", join(folder, "receipt"));
  writeFileSync(join(folder, "empty.mjs"), "export const handler = async () => ({ statusCode: 200 });");

  const sent: string[] = [];
  async function round(file: string): Promise<number> {
    const seconds = [];
    for (let n = 0; n < STARTS_A_ROUND; n++) {
      const id = `evt_${randomUUID()}`;
      if (file !== "empty.mjs") sent.push(id);
      seconds.push((await timed(() => startCold(bench, join(folder, file), id))).seconds);
    }
    return median(seconds);
  }
  const { receipt, empty } = await race("lambda", "one cold start", {
    receipt: () => round("receipt/index.mjs"),
    empty: () => round("empty.mjs"),
  });
  const recorded = await db.selectFrom("stripe_events").select("id").where("id", "in", sent).execute();
  if (recorded.length !== sent.length) throw new OperatorError("The receipt Lambda did not record every event.");

  return [
    {
      measure: "Receipt Lambda, bundle",
      unit: " MB",
      figure: bytes / 1e6,
      baseline: { name: "limit", figure: 3 },
      target: { is: "under", ratio: 1 },
    },
    {
      measure: "Receipt Lambda, cold start",
      unit: " ms",
      figure: receipt * 1000,
      baseline: { name: "empty handler", figure: empty * 1000 },
    },
  ];
}

/** The event is about a subscription whose checkout has not come yet, so it is stored without a call to Stripe. */
async function startCold({ run, cores, stores }: Bench, file: string, id: string): Promise<void> {
  const object = { id: "sub_bench", status: "active" };
  const body = JSON.stringify({ id, type: "customer.subscription.updated", data: { object } });
  const time = Math.floor(Date.now() / 1000);
  const signature = `t=${time},v1=${createHmac("sha256", WEBHOOK_SECRET).update(`${time}.${body}`).digest("hex")}`;
  const event = { httpMethod: "POST", path: "/billing/webhook", headers: { "Stripe-Signature": signature }, body };
  const env = {
    PATH: process.env.PATH,
    DATABASE_URL: stores.DATABASE_URL,
    STRIPE_API_URL: "http://127.0.0.1:9",
    STRIPE_SECRET_KEY: "sk_test_bench",
    STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
  };
  const command = [process.execPath, "--input-type=module", "--eval", RUNTIME, file, JSON.stringify(event)];
  await run.expect("a cold start", promisify(execFile)("taskset", ["-c", String(cores.server), ...command], { env }));
}
