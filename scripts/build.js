// Bundles the command. Run from source, a server loads half as fast and holds 20 MB more, which its collector then pays for.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { cachedBuild, root, sourcesIn } from "./cached-build.js";

const cli = join(root, "packages/cli");

export const SERVER_ENTRY_POINTS = ["main", "writer/writer-process", "market/market-process"];
export const SIMULATOR_ENTRY_POINT = "local/simulator-process";

/** Native addons, and libraries that load files of their own. The root manifest depends on them. */
export const UNBUNDLED = ["koffi", "sharp", "tesseract.js", "@tesseract.js-data/eng"];

/** @type {import("esbuild").BuildOptions} */
export const BUNDLING = {
  absWorkingDir: root,
  bundle: true,
  // What the code imports on demand stays out of the first load.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node26",
  legalComments: "none",
  // V8 holds on to the text, at two bytes a character if one comment has a curly quote. Names stay, for stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  // In a checkout, the migrator too finds its own files.
  external: [...UNBUNDLED, "node-pg-migrate"],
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
  const others = [import.meta.filename, join(root, "package.json")];
  const folder = await cachedBuild(join(cli, "dist"), [...sources, ...others], async (outdir) => {
    await bundle([...SERVER_ENTRY_POINTS, SIMULATOR_ENTRY_POINT], { outdir });
  });
  return join(folder, "main.js");
}

/**
 * @param {string[]} names Entry points.
 * @param {import("esbuild").BuildOptions} options
 */
export async function bundle(names, options) {
  const esbuild = await import("esbuild");
  const entryPoints = names.map((name) => join(cli, `src/${name}.ts`));
  const result = await esbuild.build({ ...BUNDLING, entryPoints, entryNames: "[name]", ...options });
  await esbuild.stop();
  return result;
}
