// Bundles the command. Run from source, a server loads half as fast and holds 20 MB more, which its collector then pays for.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A running process loads parts of its bundle on demand, so older bundles are not removed at once. */
const BUNDLES_KEPT = 10;

const root = fileURLToPath(new URL("..", import.meta.url));
const cli = join(root, "packages/cli");
const dist = join(cli, "dist");

/**
 * Builds, unless this very source has been built before.
 * @returns {Promise<string>} The path of the program.
 */
export async function build() {
  const folder = join(dist, sourceStamp());
  if (!existsSync(folder)) {
    mkdirSync(dist, { recursive: true });
    const draft = mkdtempSync(join(dist, "draft-"));
    await bundleInto(join(draft, "bundle"));
    try {
      renameSync(join(draft, "bundle"), folder);
    } catch (error) {
      // Unless another process has just built the same.
      if (!existsSync(folder)) throw error;
    }
    rmSync(draft, { recursive: true });
    const oldestLast = readdirSync(dist)
      .map((name) => ({ name, ms: statSync(join(dist, name), { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
      .sort((a, b) => b.ms - a.ms);
    for (const { name } of oldestLast.slice(BUNDLES_KEPT)) rmSync(join(dist, name), { recursive: true, force: true });
  }
  return join(folder, "main.js");
}

/** @param {string} outdir */
async function bundleInto(outdir) {
  const esbuild = await import("esbuild");
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ["main", "local/simulator-process", "writer/writer-process"].map((name) =>
      join(cli, `src/${name}.ts`),
    ),
    entryNames: "[name]",
    outdir,
    bundle: true,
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
  });
  await esbuild.stop();
}

function sourceStamp() {
  const hash = createHash("sha256");
  const sources = ["lambdas", "packages", "services"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name, "src")))
    .filter(existsSync)
    .flatMap((src) => readdirSync(src, { recursive: true, encoding: "utf8" }).map((file) => join(src, file)))
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"));
  for (const file of [...sources.sort(), join(root, "pnpm-lock.yaml"), fileURLToPath(import.meta.url)]) {
    const { size, mtimeMs } = statSync(file);
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest("hex").slice(0, 16);
}
