// Builds the web app, and names the build in packages/web/dist/current, where the console looks for it.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { cachedBuild, root, sourcesIn } from "./cached-build.js";

const web = join(root, "packages/web");
const dist = join(web, "dist");
// Each build has a folder of its own, so two at once need no lock.
const VITE_FLAGS = ["--configLoader=native", "--logLevel=warn", "--bypass-lock"];

/** @returns {Promise<string>} The folder of the build. */
export async function buildWeb() {
  const sources = [
    ...sourcesIn(join(web, "src")),
    ...sourcesIn(join(root, "packages/client/src")),
    ...sourcesIn(join(root, "packages/core/src/money")),
    ...["index.html", "tsconfig.json", "vite.config.ts"].map((name) => join(web, name)),
    import.meta.filename,
  ];
  const folder = await cachedBuild(dist, sources, buildInto);
  const name = basename(folder);

  const pointer = join(dist, "current");
  if (existsSync(pointer) && readFileSync(pointer, "utf8") === name) return folder;
  writeFileSync(`${pointer}-${process.pid}`, name);
  renameSync(`${pointer}-${process.pid}`, pointer);
  return folder;
}

/** @param {string} outdir */
function buildInto(outdir) {
  const { status, error } = spawnSync(
    process.execPath,
    ["node_modules/vite/bin/vite.js", "build", ...VITE_FLAGS, `--outDir=${outdir}`],
    // Any other NODE_ENV, such as a test runner's, would select React's development build.
    { cwd: web, env: { ...process.env, NODE_ENV: "production" }, stdio: ["ignore", 2, 2] },
  );
  if (status !== 0) throw new Error("The web app did not build. Put right what Vite says above.", { cause: error });

  for (const file of sourcesIn(outdir).filter((file) => /\.(css|html|js|svg)$/.test(file))) {
    const body = readFileSync(file);
    writeFileSync(`${file}.gz`, gzipSync(body, { level: 9 }));
    // Brotli's two highest levels are many times slower.
    writeFileSync(`${file}.br`, brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }));
  }
}
