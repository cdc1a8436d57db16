// Compiles the SDK, with its types, for `import … from "tickwell/client"`.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./cached-build.js";

const client = join(root, "packages/client");

/** @param {string} target Gains dist/packages/client. */
export function buildClient(target) {
  const outDir = join(target, "dist/packages/client");
  const flags = ["--project", client, "--noEmit", "false", "--outDir", outDir];
  execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...flags], {
    stdio: ["ignore", 2, 2],
  });

  // What picks Node's WebSocket or the browser's must now name the compiled files.
  const { type, sideEffects, imports } = JSON.parse(readFileSync(join(client, "package.json"), "utf8"));
  const manifest = JSON.stringify({ type, sideEffects, imports }, null, 2);
  writeFileSync(join(outDir, "package.json"), manifest.replaceAll(/\.\/src\/([\w-]+)\.ts/g, "./$1.js"));
}
