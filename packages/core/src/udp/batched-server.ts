import { BatchSocket } from "./batch-socket.ts";
import { MessageBatch, TRAIN_SLOT_BYTES } from "./message-batch.ts";
import { Outbox } from "./outbox.ts";
import type { Datagram, Sender, Tail, UdpOptions, UdpServer } from "./server.ts";
import { addressAt, SOCKADDR_BYTES, SOCKADDR_WORDS } from "./sockaddr.ts";

const BATCH_SIZE = 64;
/** After this many datagrams the event loop gets a turn, so that a flood cannot starve HTTP and the feeds. */
const DATAGRAMS_PER_TURN = 512;

/** The Linux server: `recvmmsg` in, `sendmmsg` out, on a port that other processes can share. */
export class BatchedServer implements UdpServer {
  readonly mode = "batched";
  readonly #options: UdpOptions;
  readonly #socket: BatchSocket;
  readonly #inbox = new MessageBatch(BATCH_SIZE, TRAIN_SLOT_BYTES);
  readonly #outbox: Outbox;
  readonly #slots: Slot[];
  #slotsInUse = 0;
  #flushIsComing = false;
  #closed = false;

  constructor(options: UdpOptions) {
    this.#options = options;
    this.#slots = Array.from({ length: BATCH_SIZE }, () => new Slot(this, this.#inbox));
    this.#socket = new BatchSocket(options.host, options.port, () => this.#drain());
    this.#outbox = new Outbox(this.#socket);
    for (let message = 0; message < BATCH_SIZE; message++) this.#inbox.expectTrain(message);
    this.#socket.acceptTrains();
  }

  get port(): number {
    return this.#socket.port;
  }

  async close(): Promise<void> {
    this.#flush();
    this.#closed = true;
    this.#socket.close();
  }

  /** Adds a reply, for the `index`th of `peers`, to the next batch out. */
  queue(peers: Int32Array, index: number, requestSize: number, body: Uint8Array, tail: Tail): void {
    if (this.#closed || !this.#outbox.add(peers, index, requestSize, body, tail)) {
      this.#options.onDropped(1);
      return;
    }
    if (this.#outbox.isFull) this.#flush();
    if (this.#flushIsComing) return;
    this.#flushIsComing = true;
    setImmediate(() => {
      this.#flushIsComing = false;
      this.#flush();
    });
  }

  #drain(): void {
    this.#flushIsComing = true;
    for (let taken = 0; taken < DATAGRAMS_PER_TURN;) {
      const count = this.#socket.receive(this.#inbox);
      if (count === 0) break;
      for (let message = 0; message < count; message++) taken += this.#take(message);
      this.#endBatch();
    }
    this.#flushIsComing = false;
  }

  /** Passes on the datagrams of one message, and returns how many it had. */
  #take(message: number): number {
    const total = this.#inbox.receivedSize(message);
    const size = this.#inbox.datagramSize(message);
    this.#inbox.expectTrain(message);
    let count = 0;
    do {
      if (this.#slotsInUse === BATCH_SIZE) this.#endBatch();
      const slot = this.#slots[this.#slotsInUse++] as Slot;
      slot.message = message;
      slot.start = message * TRAIN_SLOT_BYTES + count * size;
      slot.size = Math.min(size, total - count * size);
      this.#options.onDatagram(slot);
    } while (++count * size < total);
    return count;
  }

  #endBatch(): void {
    this.#options.onBatchEnd();
    this.#flush();
    this.#slotsInUse = 0;
  }

  #flush(): void {
    const refused = this.#outbox.flush();
    if (refused > 0) this.#options.onDropped(refused);
  }
}

/** A view of one datagram in the inbox, which the next batch overwrites. */
class Slot implements Datagram {
  readonly bytes: DataView;
  message = 0;
  start = 0;
  size = 0;
  readonly #server: BatchedServer;
  readonly #inbox: MessageBatch;
  readonly #peers: Int32Array;

  constructor(server: BatchedServer, inbox: MessageBatch) {
    this.bytes = new DataView(inbox.data.buffer);
    this.#server = server;
    this.#inbox = inbox;
    this.#peers = new Int32Array(inbox.peers.buffer);
  }

  get address(): string {
    return addressAt(this.#inbox.peers, this.message * SOCKADDR_BYTES);
  }

  text(): string {
    return this.#inbox.data.toString(undefined, this.start, this.start + this.size);
  }

  reply(body: Uint8Array, tail: Tail): void {
    this.#server.queue(this.#peers, this.message, this.size, body, tail);
  }

  keep(): Sender {
    const peer = this.#peers.slice(this.message * SOCKADDR_WORDS, (this.message + 1) * SOCKADDR_WORDS);
    const { size } = this;
    return { size, reply: (body, tail) => this.#server.queue(peer, 0, size, body, tail) };
  }
}
