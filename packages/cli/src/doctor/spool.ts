import { access, constants, glob, stat, statfs } from "node:fs/promises";
import { dirname, join } from "node:path";
import { codeOf } from "@tickwell/core/errors";
import { type Check, count, type Finding, fail, ok, warn } from "./check.ts";

/** A working node ships within seconds. */
const STUCK_MS = 5 * 60_000;
/** Linux's numbers for the file systems whose files go with the machine or the container. */
const FLEETING = new Map([
  [0x01021994, "in memory (tmpfs)"],
  [0x794c7630, "in a container's own layer"],
]);

const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;

export const spool: Check = {
  needs: ["SPOOL_MAX_BYTES"],
  otherwise: "Point SPOOL_DIR at a folder that this user owns, on a disk that works.",
  async *run({ settings: { SPOOL_DIR: folder, SPOOL_MAX_BYTES }, folder: localStack, clock, cause }) {
    const existing = await nearestExisting(folder);
    const isFolder = await stat(existing).then(
      (stats) => stats.isDirectory(),
      () => true,
    );
    if (!isFolder) return yield fail(`${existing} is not a folder.`, "Move that file, or set another SPOOL_DIR.");
    try {
      await access(existing, constants.R_OK | constants.W_OK | constants.X_OK);
    } catch (error) {
      const fix = `Give the folder to user ${process.getuid?.()}, on a writable volume, or set another SPOOL_DIR.`;
      return yield fail(`Cannot write in ${folder}: ${cause(error)}.`, fix);
    }

    const { type, bavail, bsize } = await statfs(existing);
    const free = bavail * bsize;
    const message = `${folder} can be ${existing === folder ? "written" : "created"}, with ${megabytes(free)} free`;
    yield free >= SPOOL_MAX_BYTES
      ? ok(`${message}.`)
      : (free === 0 ? fail : warn)(
          `${message}: less than SPOOL_MAX_BYTES, ${megabytes(SPOOL_MAX_BYTES)}.`,
          "Make room, or lower SPOOL_MAX_BYTES. A node that cannot spool answers 503.",
        );
    if (FLEETING.has(type) && !localStack) {
      const fix = "Put SPOOL_DIR on a volume that outlives the process.";
      yield warn(`It is ${FLEETING.get(type)}, so usage that is not yet shipped can be lost.`, fix);
    }
    yield* checkBacklog(folder, clock.now());
  },
};

async function nearestExisting(path: string): Promise<string> {
  const isMissing = await stat(path).then(
    () => false,
    (error: unknown) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR",
  );
  return isMissing ? nearestExisting(dirname(path)) : path;
}

async function* checkBacklog(folder: string, nowMs: number): AsyncGenerator<Finding> {
  let stuck = 0;
  for await (const segment of glob("*/*.segment", { cwd: folder })) {
    // It may be shipped while we look.
    const stats = await stat(join(folder, segment)).catch(() => undefined);
    if (stats && stats.size > 0 && nowMs - stats.mtimeMs > STUCK_MS) stuck++;
  }
  if (stuck === 0) return;
  yield warn(
    `The usage in ${count(stuck, "file")} has waited over ${STUCK_MS / 60_000} minutes to be shipped.`,
    "Run an lpo node on this folder, with the queue within its reach. Do not delete the files.",
  );
}
