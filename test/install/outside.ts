import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { ROOT, run, scratchFolder } from "@tickwell/testing";
import { expect } from "vitest";

/** PATH as a user has it: with nothing of this checkout. */
export const SYSTEM_PATH = (process.env.PATH ?? "")
  .split(delimiter)
  .filter((folder) => !folder.startsWith(ROOT) && !folder.includes("node_modules"))
  .join(delimiter);

/** Runs a shell command that must succeed, and returns what it printed. */
export async function shell(command: string, cwd: string, env: Record<string, string> = {}): Promise<string> {
  const options = { cwd, env: { PATH: SYSTEM_PATH, NODE_PATH: undefined, NODE_ENV: undefined, ...env } };
  const { code, stdout, stderr } = await run("sh", ["-c", command], options).finished;
  expect(code, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

/** The last commit, in a folder of its own. */
export async function freshClone(): Promise<string> {
  const folder = scratchFolder();
  await shell('git clone --quiet "$FROM" .', folder, { FROM: ROOT });
  return folder;
}

export function pathsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) =>
    join(entry.parentPath, entry.name),
  );
}

/** The links that lead out of `folder`, and the files that name one of `places`. */
export function tiesOf(folder: string, places: string[]): string[] {
  return pathsIn(folder).filter((path) => {
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) return !resolve(dirname(path), readlinkSync(path)).startsWith(`${folder}/`);
    const body = stats.isFile() ? readFileSync(path) : undefined;
    return places.some((place) => body?.includes(place));
  });
}

/** Runs `work`, and prints how long it took. */
export async function timed<T>(name: string, work: Promise<T>): Promise<T> {
  const startedAt = performance.now();
  const result = await work;
  console.log(`${name}: ${Math.round((performance.now() - startedAt) / 1000)} s`);
  return result;
}
