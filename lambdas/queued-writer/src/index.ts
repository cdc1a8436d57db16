import { systemClock } from "@tickwell/core/clock";
import { readSettings, type Settings } from "@tickwell/core/config";
import { followDatabase, followSecrets } from "@tickwell/core/secrets";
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
  // Each write has a timeout of its own.
  const open = followDatabase(currentSettings, 0, (pool) => createHandler(pool, log));
  return async (event, context) => (await open())(event, context);
}
