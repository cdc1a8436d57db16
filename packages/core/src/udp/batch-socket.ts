import { getSystemErrorName } from "node:util";
import koffi from "koffi";
import { type MessageBatch, SOL_UDP, UDP_GRO, UDP_SEGMENT } from "./message-batch.ts";
import { SOCKET_BUFFER_BYTES } from "./server.ts";
import { encodeSockaddr, SOCKADDR_BYTES } from "./sockaddr.ts";

const SOCK_DGRAM = 2;
const SOCK_NONBLOCK = 0o4000;
const SOCK_CLOEXEC = 0o2000000;
const SOL_SOCKET = 1;
const SO_SNDBUF = 7;
const SO_RCVBUF = 8;
const SO_REUSEPORT = 15;

// The process's own symbols, which are glibc's or musl's.
const libc = koffi.load(null);
const socket = libc.func("int socket(int domain, int type, int protocol)");
const setsockopt = libc.func("int setsockopt(int fd, int level, int name, const int *value, uint32_t size)");
const getsockopt = libc.func("int getsockopt(int fd, int level, int name, void *value, void *size)");
const bind = libc.func("int bind(int fd, const void *address, uint32_t size)");
const getsockname = libc.func("int getsockname(int fd, void *address, void *size)");
const recvmmsg = libc.func("int recvmmsg(int fd, void *messages, unsigned int count, int flags, void *timeout)");
const sendmmsg = libc.func("int sendmmsg(int fd, void *messages, unsigned int count, int flags)");
const close = libc.func("int close(int fd)");

/** A non-blocking Linux UDP socket that moves a whole batch of datagrams with each system call. */
export class BatchSocket {
  readonly port: number;
  /** Whether the kernel cuts a message into datagrams. One that cannot (before 4.18) would send it whole. */
  readonly canSegment: boolean;
  readonly #fd: number;
  readonly #poll: ReturnType<typeof koffi.node.poll>;

  constructor(host: string, port: number, onReadable: () => void) {
    const address = encodeSockaddr(host, port);
    const fd = checked("socket", socket(address.readUInt16LE(0), SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
    const setOption = (name: number, value: number): number =>
      checked("setsockopt", setsockopt(fd, SOL_SOCKET, name, [value], 4));
    try {
      setOption(SO_RCVBUF, SOCKET_BUFFER_BYTES);
      setOption(SO_SNDBUF, SOCKET_BUFFER_BYTES);
      // Not for port 0: the kernel would count a port that another process shares as free.
      if (port !== 0) setOption(SO_REUSEPORT, 1);
      checked("bind", bind(fd, address, SOCKADDR_BYTES));
      checked("getsockname", getsockname(fd, address, Uint32Array.of(SOCKADDR_BYTES)));
    } catch (error) {
      close(fd);
      throw error;
    }
    this.port = address.readUInt16BE(2);
    this.canSegment = getsockopt(fd, SOL_UDP, UDP_SEGMENT, Uint32Array.of(0), Uint32Array.of(4)) === 0;
    this.#fd = fd;
    this.#poll = koffi.node.poll(fd, { readable: true }, onReadable);
  }

  /** From now on, a peer's datagrams that arrive together may be received as one message. Before Linux 5.0, none is. */
  acceptTrains(): void {
    setsockopt(this.#fd, SOL_UDP, UDP_GRO, [1], 4);
  }

  /** Fills the batch with what is waiting, and returns how many messages that was. */
  receive(batch: MessageBatch): number {
    return Math.max(0, recvmmsg(this.#fd, batch.from(0), batch.capacity, 0, null));
  }

  /** Sends up to `count` messages, as far as the first that the kernel refuses, and returns how many went. */
  trySend(batch: MessageBatch, count: number): number {
    return Math.max(0, sendmmsg(this.#fd, batch.from(0), count, 0));
  }

  /** Sends the batch's first `count` messages, and returns how many the kernel refused. */
  send(batch: MessageBatch, count: number): number {
    let refused = 0;
    for (let slot = 0; slot < count;) {
      // The call stops at the first failure, such as an unreachable peer, which must not hold up the rest.
      const sent: number = sendmmsg(this.#fd, batch.from(slot), count - slot, 0);
      if (sent <= 0) refused++;
      slot += Math.max(1, sent);
    }
    return refused;
  }

  close(): void {
    this.#poll.close();
    close(this.#fd);
  }
}

function checked(call: string, result: number): number {
  if (result >= 0) return result;
  const code = getSystemErrorName(-koffi.errno());
  throw Object.assign(new Error(`${call} ${code}`), { code });
}
