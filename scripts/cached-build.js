// Keeps each build in a folder named for its sources, so that several commands can build and run at once.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A running process loads parts of its bundle on demand, so older builds are not removed at once. */
const BUILDS_KEPT = 10;

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Builds, unless these very sources have been built before. The folder appears whole or not at all.
 * @param {string} dist
 * @param {string[]} sources
 * @param {(outdir: string) => void | Promise<void>} buildInto
 * @returns {Promise<string>} The folder, inside `dist`.
 */
export async function cachedBuild(dist, sources, buildInto) {
  const folder = join(dist, stampOf([...sources, join(root, "pnpm-lock.yaml")]));
  if (existsSync(folder)) return folder;

  mkdirSync(dist, { recursive: true });
  const draft = mkdtempSync(join(dist, "draft-"));
  try {
    await buildInto(join(draft, "build"));
    renameSync(join(draft, "build"), folder);
  } catch (error) {
    // Unless another process has just built the same.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  removeOldBuilds(dist);
  return folder;
}

/**
 * Every file under a folder, but for tests.
 * @param {string} folder
 */
export function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.\w+$/.test(file) && !file.endsWith(".test.ts"))
    .map((file) => join(folder, file));
}

/** @param {string[]} files */
function stampOf(files) {
  const hash = createHash("sha256");
  for (const file of files.toSorted()) {
    const { size, mtimeMs } = statSync(file);
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest("hex").slice(0, 16);
}

/** @param {string} dist */
function removeOldBuilds(dist) {
  const oldestLast = readdirSync(dist, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({ name, ms: statSync(join(dist, name), { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.ms - a.ms);
  for (const { name } of oldestLast.slice(BUILDS_KEPT)) rmSync(join(dist, name), { recursive: true, force: true });
}
