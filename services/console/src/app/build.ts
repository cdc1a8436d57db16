import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join, relative, resolve } from "node:path";

// A bundle sits as deep in the workspace as this file does.
const DIST = resolve(import.meta.dirname, "../../../../packages/web/dist");

const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/** Best first. */
const COMPRESSED = [
  { encoding: "br", suffix: ".br" },
  { encoding: "gzip", suffix: ".gz" },
];

export interface BuiltFile {
  type: string;
  body: Buffer;
  compressed: { encoding: string; body: Buffer }[];
}

/**
 * The current build's files, by their path within it. They are small enough to hold, so no request reaches the disk,
 * and a later build cannot pull them from under a running process. Undefined if nothing has been built.
 */
export function readBuild(): Map<string, BuiltFile> | undefined {
  const pointer = join(DIST, "current");
  if (!existsSync(pointer)) return undefined;
  const folder = join(DIST, readFileSync(pointer, "utf8"));
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !COMPRESSED.some(({ suffix }) => entry.name.endsWith(suffix)))
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path), readBuiltFile(path)]));
}

function readBuiltFile(path: string): BuiltFile {
  return {
    type: TYPES[extname(path)] ?? "application/octet-stream",
    body: readFileSync(path),
    compressed: COMPRESSED.filter(({ suffix }) => existsSync(path + suffix)).map(({ encoding, suffix }) => ({
      encoding,
      body: readFileSync(path + suffix),
    })),
  };
}
