import { BatchSocket } from "./batch-socket.ts";
import { MessageBatch, SLOT_BYTES } from "./message-batch.ts";
import { Outbox } from "./outbox.ts";
import type { Datagram, Sender, Tail, UdpOptions, UdpServer } from "./server.ts";
import { addressAt, SOCKADDR_BYTES, SOCKADDR_WORDS } from "./sockaddr.ts";

const BATCH_SIZE = 64;
/** After this many batches the event loop gets a turn, so that a flood cannot starve HTTP and the feeds. */
const BATCHES_PER_TURN = 8;

/** The Linux server: `recvmmsg` in, `sendmmsg` out, on a port that other processes can share. */
export class BatchedServer implements UdpServer {
  readonly mode = "batched";
  readonly #options: UdpOptions;
  readonly #socket: BatchSocket;
  readonly #inbox = new MessageBatch(BATCH_SIZE);
  readonly #outbox: Outbox;
  readonly #slots: Slot[];
  #flushIsComing = false;
  #closed = false;

  constructor(options: UdpOptions) {
    this.#options = options;
    this.#slots = Array.from({ length: BATCH_SIZE }, (_, index) => new Slot(this, this.#inbox, index));
    this.#socket = new BatchSocket(options.host, options.port, () => this.#drain());
    this.#outbox = new Outbox(this.#socket);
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
    for (let batch = 0; batch < BATCHES_PER_TURN; batch++) {
      const count = this.#socket.receive(this.#inbox);
      for (let index = 0; index < count; index++) this.#options.onDatagram(this.#slots[index] as Slot);
      this.#options.onBatchEnd();
      this.#flush();
      if (count < BATCH_SIZE) break;
    }
    this.#flushIsComing = false;
  }

  #flush(): void {
    const refused = this.#outbox.flush();
    if (refused > 0) this.#options.onDropped(refused);
  }
}

/** A view of one place in the inbox, which the next batch overwrites. */
class Slot implements Datagram {
  readonly bytes: DataView;
  readonly start: number;
  readonly #server: BatchedServer;
  readonly #inbox: MessageBatch;
  readonly #peers: Int32Array;
  readonly #index: number;

  constructor(server: BatchedServer, inbox: MessageBatch, index: number) {
    this.bytes = new DataView(inbox.data.buffer);
    this.start = index * SLOT_BYTES;
    this.#server = server;
    this.#inbox = inbox;
    this.#peers = new Int32Array(inbox.peers.buffer);
    this.#index = index;
  }

  get size(): number {
    return this.#inbox.receivedSize(this.#index);
  }

  get address(): string {
    return addressAt(this.#inbox.peers, this.#index * SOCKADDR_BYTES);
  }

  text(): string {
    return this.#inbox.data.toString(undefined, this.start, this.start + this.size);
  }

  reply(body: Uint8Array, tail: Tail): void {
    this.#server.queue(this.#peers, this.#index, this.size, body, tail);
  }

  keep(): Sender {
    const peer = this.#peers.slice(this.#index * SOCKADDR_WORDS, (this.#index + 1) * SOCKADDR_WORDS);
    const { size } = this;
    return { size, reply: (body, tail) => this.#server.queue(peer, 0, size, body, tail) };
  }
}
