import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { readFrames } from "./frames.ts";

/** Hidden files are left out: macOS puts a binary `._name` beside each file that it copies. */
const RECORDING_NAME = /^([^.].*)\.jsonl$/i;

const CAUSES: Record<string, string> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it is not a directory",
  EACCES: "permission denied",
};

function refuse(path: string, cause: NodeJS.ErrnoException): never {
  throw new Error(`Cannot replay ${path}: ${CAUSES[cause.code ?? ""] ?? cause.message}`, { cause });
}

/** Maps each lower-case exchange name to its file. Each file is read through once, so a bad one fails now. */
export async function findRecordings(directory: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const names = await readdir(directory).catch((cause) => refuse(directory, cause));
  for (const name of names.sort()) {
    const exchange = RECORDING_NAME.exec(name)?.[1]?.toLowerCase();
    if (exchange === undefined) continue;
    const file = join(directory, name);
    if (!(await stat(file).catch((cause) => refuse(file, cause))).isFile()) continue;
    if (files.has(exchange)) {
      throw new Error(`Cannot replay ${file}: ${files.get(exchange)} is for the same exchange; keep one of them`);
    }
    for await (const _frame of readFrames(file));
    files.set(exchange, file);
  }
  if (files.size === 0) {
    throw new Error(`Cannot replay ${directory}: it has no <exchange>.jsonl file, such as kraken.jsonl`);
  }
  return files;
}
