import { billingOf } from "@tickwell/billing/context";
import { systemClock } from "@tickwell/core/clock";
import { readSettings, type Settings } from "@tickwell/core/config";
import { databaseOn, QUERY_TIMEOUT_MS } from "@tickwell/core/db";
import { followDatabase, followSecrets } from "@tickwell/core/secrets";
import { createLogger } from "@tickwell/core/telemetry";
import { createHandler, type Handler } from "./handler.ts";

export type { GatewayEvent, GatewayResult } from "./gateway.ts";
export { createHandler, type Handler, MAX_EVENT_BYTES, TOO_LARGE } from "./handler.ts";

let warm: Handler | undefined;

/** The Lambda's entry point. */
export const handler: Handler = async (event) => {
  warm ??= start(readSettings(process.env));
  return warm(event);
};

function start(environment: Settings): Handler {
  const currentSettings = followSecrets(environment, systemClock);
  // Straight to the stream: a Lambda is frozen as soon as it returns.
  const log = createLogger(environment.LOG_LEVEL, process.stdout);
  const connect = followDatabase(currentSettings, QUERY_TIMEOUT_MS, (pool) =>
    billingOf(currentSettings, { db: databaseOn(pool), clock: systemClock, log }),
  );
  return createHandler(async () => (await connect())(), log);
}
