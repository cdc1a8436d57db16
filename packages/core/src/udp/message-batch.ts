import koffi from "koffi";
import { MAX_DATAGRAM_BYTES } from "./server.ts";
import { SOCKADDR_BYTES } from "./sockaddr.ts";

/** Larger than any datagram we accept, so that an oversized one shows in its length. */
export const SLOT_BYTES = MAX_DATAGRAM_BYTES + 80;

// struct mmsghdr and struct iovec on 64-bit Linux.
const HEADER = { bytes: 64, name: 0, nameLength: 8, iov: 16, iovLength: 24, received: 56 };
const IOVEC = { bytes: 16, base: 0, length: 8 };

/**
 * The argument of `recvmmsg` and `sendmmsg`, laid out by hand once. A call then passes a single pointer, where
 * describing the structs to koffi would convert every message on every call.
 */
export class MessageBatch {
  readonly capacity: number;
  /** Message `i` starts at `i * SLOT_BYTES`. */
  readonly data: Buffer;
  /** Its peer starts at `i * SOCKADDR_BYTES`. */
  readonly peers: Buffer;
  readonly #headers: Buffer;
  readonly #iovecs: Buffer;
  readonly #headersAddress: bigint;

  constructor(capacity: number) {
    this.capacity = capacity;
    const data = pinned(capacity * SLOT_BYTES);
    const peers = pinned(capacity * SOCKADDR_BYTES);
    const headers = pinned(capacity * HEADER.bytes);
    const iovecs = pinned(capacity * IOVEC.bytes);
    for (let slot = 0; slot < capacity; slot++) {
      const header = slot * HEADER.bytes;
      const iovec = slot * IOVEC.bytes;
      headers.bytes.writeBigUInt64LE(peers.address + BigInt(slot * SOCKADDR_BYTES), header + HEADER.name);
      headers.bytes.writeUInt32LE(SOCKADDR_BYTES, header + HEADER.nameLength);
      headers.bytes.writeBigUInt64LE(iovecs.address + BigInt(iovec), header + HEADER.iov);
      headers.bytes.writeUInt32LE(1, header + HEADER.iovLength);
      iovecs.bytes.writeBigUInt64LE(data.address + BigInt(slot * SLOT_BYTES), iovec + IOVEC.base);
      iovecs.bytes.writeUInt32LE(SLOT_BYTES, iovec + IOVEC.length);
    }
    this.data = data.bytes;
    this.peers = peers.bytes;
    this.#headers = headers.bytes;
    this.#iovecs = iovecs.bytes;
    this.#headersAddress = headers.address;
  }

  /** A pointer to the messages from `slot` on. */
  from(slot: number): bigint {
    return slot === 0 ? this.#headersAddress : this.#headersAddress + BigInt(slot * HEADER.bytes);
  }

  receivedSize(slot: number): number {
    return this.#headers.readUInt32LE(slot * HEADER.bytes + HEADER.received);
  }

  setSize(slot: number, size: number): void {
    this.#iovecs.writeUInt32LE(size, slot * IOVEC.bytes + IOVEC.length);
  }
}

/** An ArrayBuffer's bytes live outside the JavaScript heap, so the collector never moves them. */
function pinned(size: number): { bytes: Buffer; address: bigint } {
  const bytes = Buffer.from(new ArrayBuffer(size));
  return { bytes, address: koffi.address(bytes) };
}
