// What streams need of a TCP socket that Node has no public call for.
import { writeSync } from "node:fs";
import type { Duplex } from "node:stream";
import { messageOf } from "@tickwell/core/errors";
import type { Logger } from "@tickwell/core/telemetry";

const IPPROTO_TCP = 6;
const TCP_USER_TIMEOUT = 18;
const TCP_NOTSENT_LOWAT = 25;

const MAX_UNACKNOWLEDGED_MS = 30_000;
const MAX_UNSENT_BYTES = 16 * 1024;

export type Tighten = (socket: Duplex) => void;

/**
 * An event stream's client sends nothing back, so only the kernel knows whether it is there and keeping up. Left to
 * itself, Linux queues megabytes of old prices for a slow reader, and takes a quarter of an hour to give up on a dead
 * one. Off Linux, the result does nothing.
 */
export async function loadTighten(log: Logger): Promise<Tighten> {
  try {
    if (process.platform !== "linux") return () => {};
    const libc = (await import("koffi")).default.load(null);
    const setsockopt = libc.func("int setsockopt(int fd, int level, int name, const int *value, uint32_t size)");
    return (socket) => {
      const fd = descriptorOf(socket);
      setsockopt(fd, IPPROTO_TCP, TCP_USER_TIMEOUT, [MAX_UNACKNOWLEDGED_MS], 4);
      setsockopt(fd, IPPROTO_TCP, TCP_NOTSENT_LOWAT, [MAX_UNSENT_BYTES], 4);
    };
  } catch (error) {
    log.warn({ cause: messageOf(error) }, "koffi would not load; slow event streams will be noticed late");
    return () => {};
  }
}

/**
 * Writes what the kernel takes now, and returns how much. For a small message, Node's stream and its write request
 * cost nearly as much as the system call. Nothing may be queued in the socket, or this would overtake it.
 */
export function writeAtOnce(socket: Duplex, bytes: Buffer): number {
  const fd = descriptorOf(socket);
  try {
    return fd < 0 ? 0 : writeSync(fd, bytes);
  } catch {
    // Full, or broken. The socket's own write will wait, or report it.
    return 0;
  }
}

/** Never to be kept: once the socket closes, the number is another file's. -1 if it has closed, and on Windows. */
function descriptorOf(socket: Duplex): number {
  return (socket as { _handle?: { fd?: number } | null })._handle?.fd ?? -1;
}
