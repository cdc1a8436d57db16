/** The largest datagram in either direction. It fits any internet path without being split. */
export const MAX_DATAGRAM_BYTES = 1200;

export type UdpMode = "batched" | "dgram";

/** Short texts, and whole numbers from 0. */
export type Tail = readonly (string | number)[];

/** One request. It is only valid until its batch ends, unless `keep` is used. */
export interface Datagram {
  /** The size in bytes. Anything larger than MAX_DATAGRAM_BYTES may be cut off just past it. */
  readonly size: number;
  readonly address: string;
  /** It starts at `start` in these. */
  readonly bytes: DataView;
  readonly start: number;
  text(): string;
  /** Sends `body` followed by `tail`. In parts, so that replies can share a body and no string need be joined. */
  reply(body: Uint8Array, tail: Tail): void;
  /** For answering it after its batch has ended. */
  keep(): Sender;
}

export type Sender = Pick<Datagram, "size" | "reply">;

export interface UdpHandlers {
  /** Must not throw. */
  onDatagram(datagram: Datagram): void;
  /** Follows one or more datagrams, which can still be answered during it. Must not throw. */
  onBatchEnd(): void;
  /** Called with the number of replies that the kernel would not take. They are not retried. */
  onDropped(count: number): void;
}

export interface UdpOptions extends UdpHandlers {
  /** An IP address. */
  host: string;
  port: number;
}

export interface UdpServer {
  readonly mode: UdpMode;
  readonly port: number;
  close(): Promise<void>;
}

/** Room for a burst while the event loop is busy. The kernel caps it at `net.core.rmem_max` and `wmem_max`. */
export const SOCKET_BUFFER_BYTES = 8 * 1024 * 1024;
