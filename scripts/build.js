// Bundles the command. Run from source, a server loads half as fast and holds 20 MB more, which its collector then pays for.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cachedBuild, root, sourcesIn } from "./cached-build.js";

const cli = join(root, "packages/cli");

/** @type {import("esbuild").BuildOptions} */
export const BUNDLING = {
  absWorkingDir: root,
  bundle: true,
  // What the code imports on demand stays out of the first load.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node24",
  legalComments: "none",
  // A native addon, and a library that loads files of its own.
  external: ["koffi", "node-pg-migrate"],
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  logLevel: "error",
};

/** @returns {Promise<string>} The path of the program. */
export async function build() {
  const sources = ["lambdas", "packages", "services"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name, "src")))
    .filter((src) => existsSync(src) && src !== join(root, "packages/web/src"))
    .flatMap(sourcesIn);
  const folder = await cachedBuild(join(cli, "dist"), [...sources, fileURLToPath(import.meta.url)], bundleInto);
  return join(folder, "main.js");
}

/** @param {string} outdir */
async function bundleInto(outdir) {
  const esbuild = await import("esbuild");
  const entryPoints = ["main", "local/simulator-process", "writer/writer-process"].map((name) =>
    join(cli, `src/${name}.ts`),
  );
  await esbuild.build({ ...BUNDLING, entryPoints, entryNames: "[name]", outdir });
  await esbuild.stop();
}
