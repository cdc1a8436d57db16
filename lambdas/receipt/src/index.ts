import { billingOf } from "@tickwell/billing/context";
import { systemClock } from "@tickwell/core/clock";
import { readSettings, type Settings } from "@tickwell/core/config";
import { openDatabase } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { followSecrets } from "@tickwell/core/secrets";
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
  let connection: { url: string; close(): Promise<void>; open: ReturnType<typeof billingOf> } | undefined;

  // The database's URL can be one of the secrets, so it can change too.
  return createHandler(async () => {
    const { DATABASE_URL: url } = await currentSettings();
    if (url === undefined) throw new OperatorError("Set DATABASE_URL to the Postgres database that holds the keys.");
    if (connection?.url !== url) {
      void connection?.close().catch(() => {});
      // An instance handles one call at a time.
      const db = openDatabase(url, 1);
      connection = {
        url,
        close: () => db.destroy(),
        open: billingOf(currentSettings, { db, clock: systemClock, log }),
      };
    }
    return connection.open();
  }, log);
}
