import { writeDigits, writeShortText } from "../bytes/index.ts";
import type { BatchSocket } from "./batch-socket.ts";
import { MessageBatch, SLOT_BYTES } from "./message-batch.ts";
import { MAX_DATAGRAM_BYTES, type Tail } from "./server.ts";
import { SOCKADDR_WORDS } from "./sockaddr.ts";

/** The kernel cuts one message into 64 datagrams at most, of 64 KB in all. */
const CAPACITY = 64;
const MAX_TRAIN_BYTES = 65_000;
const MAX_PADDING_BYTES = 48;
const SPACE = 32;

type Socket = Pick<BatchSocket, "send" | "trySend" | "canSegment">;

/**
 * Replies on their way out. Most of a reply's cost is its trip through the kernel's network stack, so replies in a row
 * to one peer make that trip together, as a train that the kernel cuts up at the end (`UDP_SEGMENT`). It cuts at one
 * size, so the shorter ones gain trailing spaces, which JSON ignores.
 */
export class Outbox {
  readonly #socket: Socket;
  readonly #batch = new MessageBatch(CAPACITY);
  readonly #peers = new Int32Array(this.#batch.peers.buffer);
  readonly #sizes = new Uint16Array(CAPACITY);
  /** The size that each reply may be padded to. */
  readonly #ceilings = new Uint16Array(CAPACITY);
  /** The first slot of each train, and then the end of the last. */
  readonly #starts = new Uint8Array(CAPACITY + 1);
  #count = 0;

  constructor(socket: Socket) {
    this.#socket = socket;
  }

  get isFull(): boolean {
    return this.#count === CAPACITY;
  }

  /** Adds a reply for the `index`th of `peers`. False if it is too large for a datagram. */
  add(peers: Int32Array, index: number, requestSize: number, body: Uint8Array, tail: Tail): boolean {
    const { data } = this.#batch;
    const slot = this.#count;
    const start = slot * SLOT_BYTES;
    let size = body.length;
    if (size <= MAX_DATAGRAM_BYTES) data.set(body, start);
    // An overrun only reaches slots that are not yet in use.
    for (const part of tail) {
      size +=
        typeof part === "string" ? writeShortText(data, start + size, part) : writeDigits(data, start + size, part);
    }
    if (size > MAX_DATAGRAM_BYTES) return false;
    this.#sizes[slot] = size;
    // A refusal is no larger than its request, and must stay so.
    this.#ceilings[slot] = size <= requestSize ? size : size + MAX_PADDING_BYTES;
    for (let word = 0; word < SOCKADDR_WORDS; word++) {
      this.#peers[slot * SOCKADDR_WORDS + word] = peers[index * SOCKADDR_WORDS + word] as number;
    }
    this.#count++;
    return true;
  }

  /** Sends everything, in order, and returns how many replies the kernel refused. */
  flush(): number {
    let trains = 0;
    for (let slot = 0; slot < this.#count; trains++) {
      this.#starts[trains] = slot;
      slot = this.#couple(trains, slot);
    }
    this.#starts[trains] = this.#count;

    // A route may refuse trains, as through a tunnel with small packets. What is left then goes one by one.
    const first = this.#starts[trains === 0 ? 0 : this.#socket.trySend(this.#batch, trains)] as number;
    const left = this.#count - first;
    for (let message = 0; message < left; message++) {
      this.#batch.setMessage(message, first + message, 1, this.#sizes[first + message] as number);
    }
    this.#count = 0;
    return this.#socket.send(this.#batch, left);
  }

  /** Makes a message of the longest train that starts at the slot `first`, and returns the slot after it. */
  #couple(message: number, first: number): number {
    let size = this.#sizes[first] as number;
    let ceiling = this.#ceilings[first] as number;
    let end = first + 1;
    for (; end < this.#count && this.#socket.canSegment && this.#samePeer(first, end); end++) {
      const longest = Math.max(size, this.#sizes[end] as number);
      ceiling = Math.min(ceiling, this.#ceilings[end] as number);
      if (longest === 0 || longest > ceiling || longest * (end + 1 - first) > MAX_TRAIN_BYTES) break;
      size = longest;
    }
    const { data } = this.#batch;
    for (let slot = first; slot < end; slot++) {
      for (let byte = this.#sizes[slot] as number; byte < size; byte++) data[slot * SLOT_BYTES + byte] = SPACE;
    }
    this.#batch.setMessage(message, first, end - first, size);
    return end;
  }

  #samePeer(one: number, other: number): boolean {
    for (let word = 0; word < SOCKADDR_WORDS; word++) {
      if (this.#peers[one * SOCKADDR_WORDS + word] !== this.#peers[other * SOCKADDR_WORDS + word]) return false;
    }
    return true;
  }
}
