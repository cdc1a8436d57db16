import { systemClock } from "@tickwell/core/clock";
import { readSettings, type Settings } from "@tickwell/core/config";
import { openPool, type Pool } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { followSecrets } from "@tickwell/core/secrets";
import { createLogger } from "@tickwell/core/telemetry";
import { createHandler, type Handler } from "./handler.ts";

export { createHandler, type Handler } from "./handler.ts";
export { whyUnreadable, writeMessage } from "./routes.ts";

let warm: Handler | undefined;

/** The Lambda's entry point. */
export const handler: Handler = async (event, context) => {
  warm ??= start(readSettings(process.env));
  return warm(event, context);
};

function start(environment: Settings): Handler {
  const currentSettings = followSecrets(environment, systemClock);
  // Straight to the stream: a Lambda is frozen as soon as it returns.
  const log = createLogger(environment.LOG_LEVEL, process.stdout);
  let connection: { url: string; pool: Pool } | undefined;

  return async (event, context) => {
    const { DATABASE_URL: url } = await currentSettings();
    if (url === undefined) throw new OperatorError("Set DATABASE_URL to the Postgres database to write to.");
    // The URL can be one of the secrets, so it can change.
    if (connection?.url !== url) {
      void connection?.pool.end().catch(() => {});
      // An instance handles one event at a time.
      connection = { url, pool: openPool(url, 1, 0) };
    }
    return createHandler(connection.pool, log)(event, context);
  };
}
