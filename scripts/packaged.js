// What the command runs outside a checkout, where everything is built already.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export const PACKAGED_PROGRAM = "dist/packages/cli/dist/bundle/main.js";
const NODE_MAJOR = 24;

/** @returns {{ node: string, program: string }} */
export function findPackaged() {
  const program = fileURLToPath(new URL(`../${PACKAGED_PROGRAM}`, import.meta.url));
  if (!existsSync(program))
    fail("This copy was packed without its build. Pack or install it again, without --ignore-scripts.");

  const node = ownNode() ?? (Number.parseInt(process.versions.node, 10) >= NODE_MAJOR ? process.execPath : undefined);
  if (node) return { node, program };
  return fail(
    `Tickwell needs Node ${NODE_MAJOR}. This is ${process.version}, and the install script that fetches its own did not run. ` +
      'Run "npm rebuild --ignore-scripts=false" where you installed it, with -g if you installed it so.',
  );
}

/** The package brings one. The image has none but its system's. */
function ownNode() {
  try {
    return createRequire(import.meta.url).resolve("node/bin/node");
  } catch {
    return undefined;
  }
}

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}
