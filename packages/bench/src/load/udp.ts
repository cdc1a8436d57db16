import { BatchSocket } from "@tickwell/core/udp/batch-socket";
import { MessageBatch, SLOT_BYTES } from "@tickwell/core/udp/message-batch";
import { Outbox } from "@tickwell/core/udp/outbox";
import { encodeSockaddr } from "@tickwell/core/udp/sockaddr";
import type { Run } from "../harness/run.ts";
import { type Asset, rotation } from "./assets.ts";
import { InFlight } from "./in-flight.ts";
import type { Load } from "./load.ts";
import { ReplyCheck, type ReplyFormat } from "./reply-check.ts";

const HOST = "127.0.0.1";
const IN_FLIGHT = 128;
/** Well under IN_FLIGHT, so that the server has work while a batch of replies is being read. */
const BATCH_SIZE = 32;
const SWEEP_MS = 250;
const ID_FIELD = '"id":';

export interface UdpTarget {
  port: number;
  apiKey: string;
  assets: Asset[];
  format: ReplyFormat;
}

interface Question {
  /** The request up to its id. */
  opening: Buffer;
  check: ReplyCheck;
}

/** Keeps a fixed number of datagrams in flight, through `recvmmsg` and `sendmmsg`. Lost ones are replaced. */
export class UdpLoad implements Load {
  answered = 0;
  readonly #run: Run;
  readonly #questions: Question[];
  readonly #next: () => Question;
  readonly #inFlight = new InFlight<Question>(IN_FLIGHT);
  readonly #inbox = new MessageBatch(BATCH_SIZE);
  readonly #outbox: Outbox;
  readonly #server: Int32Array;
  readonly #socket: BatchSocket;
  readonly #sweeper: NodeJS.Timeout;
  #asking = true;

  constructor(run: Run, { port, apiKey, assets, format }: UdpTarget) {
    this.#run = run;
    this.#questions = assets.map((asset) => ({
      opening: Buffer.from(`{"api_key":"${apiKey}","asset":"${asset.ticker}",${ID_FIELD}`),
      check: new ReplyCheck(asset, format),
    }));
    this.#next = rotation(this.#questions);
    this.#server = new Int32Array(Uint8Array.from(encodeSockaddr(HOST, port)).buffer);
    this.#socket = new BatchSocket(HOST, 0, () => this.#turn(false));
    this.#outbox = new Outbox(this.#socket);
    this.#sweeper = setInterval(() => this.#turn(true), SWEEP_MS);
    this.#refill();
  }

  get lost(): number {
    return this.#inFlight.lost;
  }

  pause(): void {
    this.#asking = false;
  }

  resume(): void {
    this.#asking = true;
    this.#refill();
  }

  async finish(): Promise<void> {
    this.pause();
    await this.#run.until("the last datagrams", () => this.#inFlight.isEmpty);
    this.#questions[0]?.check.assertMoved();
  }

  [Symbol.dispose](): void {
    clearInterval(this.#sweeper);
    this.#socket.close();
  }

  #turn(sweep: boolean): void {
    try {
      if (sweep) this.#inFlight.sweep();
      for (let taken = 0; taken < IN_FLIGHT; taken += BATCH_SIZE) {
        const count = this.#socket.receive(this.#inbox);
        for (let slot = 0; slot < count; slot++) this.#accept(slot);
        this.#refill();
        if (count < BATCH_SIZE) break;
      }
    } catch (error) {
      this.#run.fail(error);
    }
  }

  #accept(slot: number): void {
    const start = slot * SLOT_BYTES;
    const json = this.#inbox.data.toString("latin1", start, start + this.#inbox.receivedSize(slot));
    const id = Number.parseInt(json.slice(json.lastIndexOf(ID_FIELD) + ID_FIELD.length), 10);
    const question = this.#inFlight.take(id);
    if (!question) throw new Error(`No request is waiting for this reply: ${json}`);
    question.check.accept(json);
    this.answered++;
  }

  /**
   * Requests of one size go in a row, so that the kernel takes them together, or this process would be slower than the
   * server. None is padded. One that the kernel refuses is left to the sweep, like any other loss.
   */
  #refill(): void {
    const questions = Array.from({ length: this.#asking ? this.#inFlight.room : 0 }, this.#next);
    for (const question of questions.sort((a, b) => a.opening.length - b.opening.length)) {
      this.#outbox.add(this.#server, 0, SLOT_BYTES, question.opening, [this.#inFlight.add(question), "}"]);
      if (this.#outbox.isFull) this.#outbox.flush();
    }
    this.#outbox.flush();
  }
}
