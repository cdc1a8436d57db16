// What the command runs in a checkout: it installs and builds first, if it must.
import { dirname, join } from "node:path";
import { build } from "./build.js";
import { buildWeb } from "./build-web.js";
import { installWorkspace } from "./workspace.js";

/** @returns {Promise<string>} The path of the program. */
export async function buildCheckout() {
  installWorkspace("all");
  if (["start", "serve"].includes(process.argv[2] ?? "")) await buildWeb();
  const program = await build();
  // V8's compiled code is kept beside the build, and goes when that does.
  process.env.NODE_COMPILE_CACHE ??= join(dirname(program), "compiled");
  return program;
}
