// An event stream's client sends nothing back, so only the kernel knows whether it is there and keeping up. Left to
// itself, Linux queues megabytes of old prices for a slow reader, and takes a quarter of an hour to give up on a dead
// one. Node has no call for the two options that change this.
import type { Socket } from "node:net";
import { messageOf } from "@tickwell/core/errors";
import type { Logger } from "@tickwell/core/telemetry";

const IPPROTO_TCP = 6;
const TCP_USER_TIMEOUT = 18;
const TCP_NOTSENT_LOWAT = 25;

const MAX_UNACKNOWLEDGED_MS = 30_000;
const MAX_UNSENT_BYTES = 16 * 1024;

export type Tighten = (socket: Socket) => void;

/** Off Linux, the result does nothing. */
export async function loadTighten(log: Logger): Promise<Tighten> {
  try {
    if (process.platform !== "linux") return () => {};
    const libc = (await import("koffi")).default.load(null);
    const setsockopt = libc.func("int setsockopt(int fd, int level, int name, const int *value, uint32_t size)");
    return (socket) => {
      const fd = (socket as { _handle?: { fd?: number } })._handle?.fd ?? -1;
      setsockopt(fd, IPPROTO_TCP, TCP_USER_TIMEOUT, [MAX_UNACKNOWLEDGED_MS], 4);
      setsockopt(fd, IPPROTO_TCP, TCP_NOTSENT_LOWAT, [MAX_UNSENT_BYTES], 4);
    };
  } catch (error) {
    log.warn({ cause: messageOf(error) }, "koffi would not load; slow event streams will be noticed late");
    return () => {};
  }
}
