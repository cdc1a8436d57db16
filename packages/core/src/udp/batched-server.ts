import { BatchSocket } from "./batch-socket.ts";
import { MessageBatch, SLOT_BYTES } from "./message-batch.ts";
import { type Datagram, MAX_DATAGRAM_BYTES, type UdpOptions, type UdpServer } from "./server.ts";
import { addressAt, SOCKADDR_BYTES } from "./sockaddr.ts";

const BATCH_SIZE = 64;
/** After this many batches the event loop gets a turn, so that a flood cannot starve HTTP and the feeds. */
const BATCHES_PER_TURN = 8;

/** The Linux server: `recvmmsg` in, `sendmmsg` out, on a port that other processes can share. */
export class BatchedServer implements UdpServer {
  readonly mode = "batched";
  readonly #options: UdpOptions;
  readonly #socket: BatchSocket;
  readonly #inbox = new MessageBatch(BATCH_SIZE);
  readonly #outbox = new MessageBatch(BATCH_SIZE);
  readonly #slots: Slot[];
  #queued = 0;
  #flushIsComing = false;
  #closed = false;

  constructor(options: UdpOptions) {
    this.#options = options;
    this.#slots = Array.from({ length: BATCH_SIZE }, (_, index) => new Slot(this, this.#inbox, index));
    this.#socket = new BatchSocket(options.host, options.port, () => this.#drain());
  }

  get port(): number {
    return this.#socket.port;
  }

  async close(): Promise<void> {
    this.#flush();
    this.#closed = true;
    this.#socket.close();
  }

  /** Adds a reply, for the peer whose address starts at `peerOffset` in `peers`, to the next batch out. */
  queue(peers: Buffer, peerOffset: number, body: Uint8Array, tail: readonly string[]): void {
    const outbox = this.#outbox;
    const slot = this.#queued;
    const start = slot * SLOT_BYTES;
    let end = start + body.length;
    if (body.length <= MAX_DATAGRAM_BYTES) outbox.data.set(body, start);
    // An overrun only reaches slots that are not yet in use.
    for (const text of tail) end += writeShortText(outbox.data, end, text);
    if (this.#closed || end - start > MAX_DATAGRAM_BYTES) {
      this.#options.onDropped(1);
      return;
    }
    this.#queued++;
    outbox.setSize(slot, end - start);
    for (let byte = 0; byte < SOCKADDR_BYTES; byte++) {
      outbox.peers[slot * SOCKADDR_BYTES + byte] = peers[peerOffset + byte] as number;
    }

    if (this.#queued === BATCH_SIZE) this.#flush();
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
    if (this.#queued === 0) return;
    const refused = this.#socket.send(this.#outbox, this.#queued);
    this.#queued = 0;
    if (refused > 0) this.#options.onDropped(refused);
  }
}

/** Returns the size. For a few ASCII characters, a loop is cheaper than a call into Node. */
function writeShortText(bytes: Buffer, start: number, text: string): number {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) return bytes.write(text, start);
    bytes[start + index] = code;
  }
  return text.length;
}

/** A view of one place in the inbox, which the next batch overwrites. */
class Slot implements Datagram {
  readonly #server: BatchedServer;
  readonly #inbox: MessageBatch;
  readonly #index: number;

  constructor(server: BatchedServer, inbox: MessageBatch, index: number) {
    this.#server = server;
    this.#inbox = inbox;
    this.#index = index;
  }

  get size(): number {
    return this.#inbox.receivedSize(this.#index);
  }

  get address(): string {
    return addressAt(this.#inbox.peers, this.#index * SOCKADDR_BYTES);
  }

  text(): string {
    const start = this.#index * SLOT_BYTES;
    return this.#inbox.data.toString(undefined, start, start + this.size);
  }

  reply(body: Uint8Array, tail: readonly string[]): void {
    this.#server.queue(this.#inbox.peers, this.#index * SOCKADDR_BYTES, body, tail);
  }

  keep(): Datagram {
    const peer = Buffer.copyBytesFrom(this.#inbox.peers, this.#index * SOCKADDR_BYTES, SOCKADDR_BYTES);
    const text = this.text();
    const kept: Datagram = {
      size: this.size,
      address: this.address,
      text: () => text,
      reply: (body, tail) => this.#server.queue(peer, 0, body, tail),
      keep: () => kept,
    };
    return kept;
  }
}
