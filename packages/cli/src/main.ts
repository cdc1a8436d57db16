import { constants } from "node:os";
import { isDatabaseDown } from "@tickwell/core/db";
import { messageOf, OperatorError, RefusalError } from "@tickwell/core/errors";
import { program } from "./program.ts";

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
