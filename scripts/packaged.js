// What the command runs outside a checkout, where everything is built already.
import { existsSync } from "node:fs";
import { join } from "node:path";

export const PACKAGED_PROGRAM = "dist/packages/cli/dist/bundle/main.js";

/** @returns {string} The path of the program. */
export function findPackaged() {
  const program = join(import.meta.dirname, "..", PACKAGED_PROGRAM);
  if (existsSync(program)) return program;
  console.error("This copy was packed without its build. Pack or install it again, without --ignore-scripts.");
  process.exit(1);
}
