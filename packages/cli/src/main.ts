import { constants } from "node:os";
import { isDatabaseDown } from "@tickwell/core/db";
import { messageOf, OperatorError, RefusalError } from "@tickwell/core/errors";
import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { backtestCommand } from "./commands/backtest.ts";
import { candlesCommand } from "./commands/candles.ts";
import { deadLettersCommand } from "./commands/dead-letters.ts";
import { doctorCommand } from "./commands/doctor.ts";
import { keysCommand } from "./commands/keys.ts";
import { migrateCommand } from "./commands/migrate.ts";
import { priceCommand, watchCommand } from "./commands/prices.ts";
import { serveCommand } from "./commands/serve.ts";
import { startCommand } from "./commands/start.ts";
import { stripeCommand } from "./commands/stripe.ts";
import { webhookCommand } from "./commands/webhook.ts";

const program = new Command("tickwell")
  .description("One trustworthy USD price per crypto asset, on request, streamed or pushed.")
  .version(manifest.version)
  .addCommand(startCommand())
  .addCommand(serveCommand())
  .addCommand(priceCommand())
  .addCommand(watchCommand())
  .addCommand(migrateCommand())
  .addCommand(doctorCommand())
  .addCommand(keysCommand())
  .addCommand(candlesCommand())
  .addCommand(backtestCommand())
  .addCommand(stripeCommand())
  .addCommand(webhookCommand())
  .addCommand(deadLettersCommand());

// A closed terminal or pipe must not cut a shutdown short.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// A container's first process ignores the signals that it does not handle, so a command could not be interrupted.
if (process.pid === 1) {
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => process.listenerCount(signal) === 1 && process.exit(128 + constants.signals[signal]));
  }
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}

/** One line for what the operator can put right; a stack for our own faults. */
function explain(error: unknown): string {
  if (error instanceof SuppressedError) return explain(error.suppressed);
  if (error instanceof OperatorError || error instanceof RefusalError) return error.message;
  if (isDatabaseDown(error)) return `Cannot reach Postgres: ${messageOf(error)}.`;
  return (error instanceof Error && error.stack) || String(error);
}
