import { closeSync, openSync } from "node:fs";
import koffi from "koffi";

const LOCK_EXCLUSIVE_NOW = 2 | 4;
const flock = koffi.load(null).func("int flock(int fd, int operation)");

/** Locks a file, or returns undefined if another holder has it. The kernel drops the lock however a process ends. */
export function tryLock(path: string): Disposable | undefined {
  const fd = openSync(path, "a", 0o600);
  if (flock(fd, LOCK_EXCLUSIVE_NOW) === 0) return { [Symbol.dispose]: () => closeSync(fd) };
  closeSync(fd);
  return undefined;
}
