import { readSettings } from "@tickwell/core/config";
import { openPool } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { createLogger } from "@tickwell/core/telemetry";
import { createHandler, type Handler } from "./handler.ts";

export { createHandler, type Handler } from "./handler.ts";
export { whyUnreadable, writeMessage } from "./routes.ts";

let warm: Handler | undefined;

/** The Lambda's entry point. An instance handles one event at a time, so it keeps one connection. */
export const handler: Handler = async (event, context) => {
  if (!warm) {
    const { DATABASE_URL, LOG_LEVEL } = readSettings(process.env);
    if (DATABASE_URL === undefined) throw new OperatorError("Set DATABASE_URL to the Postgres database to write to.");
    // Straight to the stream: a Lambda is frozen as soon as it returns.
    warm = createHandler(openPool(DATABASE_URL, 1, 0), createLogger(LOG_LEVEL, process.stdout));
  }
  return warm(event, context);
};
