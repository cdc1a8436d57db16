import koffi from "koffi";
import { MAX_DATAGRAM_BYTES } from "./server.ts";
import { SOCKADDR_BYTES } from "./sockaddr.ts";

/** Larger than any datagram we accept, so that an oversized one shows in its length. */
export const SLOT_BYTES = MAX_DATAGRAM_BYTES + 80;

export const SOL_UDP = 17;
export const UDP_SEGMENT = 103;
export const UDP_GRO = 104;
/** Room for the longest train. The extra keeps the slots' first bytes from competing for one place in the CPU's cache. */
export const TRAIN_SLOT_BYTES = 65_536 + 320;

// struct mmsghdr, struct iovec, and a struct cmsghdr with a 16-bit value, on 64-bit little-endian Linux.
const HEADER = {
  bytes: 64,
  name: 0,
  nameLength: 8,
  iov: 16,
  iovLength: 24,
  control: 32,
  controlLength: 40,
  received: 56,
};
const IOVEC = { bytes: 16, base: 0, length: 8 };
const CONTROL = { bytes: 24, length: 0, level: 8, type: 12, value: 16, usedBytes: 18 };

/**
 * The argument of `recvmmsg` and `sendmmsg`, laid out by hand once. A call then passes a single pointer, where
 * describing the structs to koffi would convert every message on every call.
 */
export class MessageBatch {
  readonly capacity: number;
  /** Slot `i` starts at `i * slotBytes`. */
  readonly data: Buffer;
  /** Its peer starts at `i * SOCKADDR_BYTES`. */
  readonly peers: Buffer;
  readonly #headers: DataView;
  readonly #iovecs: DataView;
  readonly #controls: DataView;
  readonly #headersAddress: bigint;
  readonly #peerAddresses: bigint[] = [];
  readonly #iovecAddresses: bigint[] = [];

  constructor(capacity: number, slotBytes = SLOT_BYTES) {
    this.capacity = capacity;
    const data = pinned(capacity * slotBytes);
    const peers = pinned(capacity * SOCKADDR_BYTES);
    const headers = pinned(capacity * HEADER.bytes);
    const iovecs = pinned(capacity * IOVEC.bytes);
    const controls = pinned(capacity * CONTROL.bytes);
    this.data = Buffer.from(data.view.buffer);
    this.peers = Buffer.from(peers.view.buffer);
    this.#headers = headers.view;
    this.#iovecs = iovecs.view;
    this.#controls = controls.view;
    this.#headersAddress = headers.address;
    for (let slot = 0; slot < capacity; slot++) {
      const [header, iovec, control] = [slot * HEADER.bytes, slot * IOVEC.bytes, slot * CONTROL.bytes];
      this.#peerAddresses.push(peers.address + BigInt(slot * SOCKADDR_BYTES));
      this.#iovecAddresses.push(iovecs.address + BigInt(iovec));
      headers.view.setUint32(header + HEADER.nameLength, SOCKADDR_BYTES, true);
      headers.view.setBigUint64(header + HEADER.control, controls.address + BigInt(control), true);
      iovecs.view.setBigUint64(iovec + IOVEC.base, data.address + BigInt(slot * slotBytes), true);
      controls.view.setUint32(control + CONTROL.length, CONTROL.usedBytes, true);
      controls.view.setUint32(control + CONTROL.level, SOL_UDP, true);
      controls.view.setUint32(control + CONTROL.type, UDP_SEGMENT, true);
      this.setMessage(slot, slot, 1, slotBytes);
    }
  }

  /** A pointer to the messages from `slot` on. */
  from(slot: number): bigint {
    return slot === 0 ? this.#headersAddress : this.#headersAddress + BigInt(slot * HEADER.bytes);
  }

  receivedSize(slot: number): number {
    return this.#headers.getUint32(slot * HEADER.bytes + HEADER.received, true);
  }

  /** Makes room for the kernel to say whether the next message in this slot is a train. */
  expectTrain(slot: number): void {
    this.#headers.setUint32(slot * HEADER.bytes + HEADER.controlLength, CONTROL.bytes, true);
  }

  /** The size of each datagram in a received message, of which the last may be shorter. */
  datagramSize(slot: number): number {
    const isTrain = this.#headers.getUint32(slot * HEADER.bytes + HEADER.controlLength, true) > 0;
    return isTrain ? this.#controls.getUint16(slot * CONTROL.bytes + CONTROL.value, true) : this.receivedSize(slot);
  }

  setSize(slot: number, size: number): void {
    this.#iovecs.setUint32(slot * IOVEC.bytes + IOVEC.length, size, true);
  }

  /** Makes one message of `count` slots from `first` on. Each leaves as a datagram of `size` bytes, to the first's peer. */
  setMessage(message: number, first: number, count: number, size: number): void {
    const header = message * HEADER.bytes;
    this.#headers.setBigUint64(header + HEADER.name, this.#peerAddresses[first] as bigint, true);
    this.#headers.setBigUint64(header + HEADER.iov, this.#iovecAddresses[first] as bigint, true);
    this.#headers.setUint32(header + HEADER.iovLength, count, true);
    this.#headers.setUint32(header + HEADER.controlLength, count > 1 ? CONTROL.bytes : 0, true);
    this.#controls.setUint16(message * CONTROL.bytes + CONTROL.value, size, true);
    for (let slot = first; slot < first + count; slot++) this.setSize(slot, size);
  }
}

/** An ArrayBuffer's bytes live outside the JavaScript heap, so the collector never moves them. */
function pinned(size: number): { view: DataView; address: bigint } {
  const bytes = new ArrayBuffer(size);
  return { view: new DataView(bytes), address: koffi.address(Buffer.from(bytes)) };
}
