import { randomUUID } from "node:crypto";
import { type Faults, seededFaults } from "./faults.ts";
import { Refusal } from "./refusal.ts";
import type { QueueName, Storage, Stored } from "./storage.ts";

/** Bounds the index, which stays in memory however small the bodies are. */
const MAX_MESSAGES = 1_000_000;
const RECEIPT_HANDLE = /^([0-9a-f-]{36}):[0-9a-f-]{36}$/;

export interface BrokerSettings {
  visibilitySeconds: number;
  maxReceiveCount: number;
  maxBytes: number;
  discard: boolean;
  now: () => number;
}

export interface Message extends Stored {
  receiveCount: number;
  hiddenUntilMs: number;
  /** That of the latest delivery. */
  receiptHandle?: string;
  isDuplicate?: boolean;
}

export type Delivery = Message & { body: string };

/** The queue and its dead-letter queue: which messages they hold, and who may see them. */
export class Broker {
  readonly settings: BrokerSettings;
  faults: Faults = seededFaults({});
  accepted = 0;
  readonly #storage: Storage;
  readonly #queues: Record<QueueName, Map<string, Message>> = { usage: new Map(), "usage-dead": new Map() };
  #bytes = 0;
  #sequence = 0;

  constructor(storage: Storage, settings: BrokerSettings) {
    this.settings = settings;
    this.#storage = storage;
    for (const stored of storage.load()) {
      this.#add(stored);
      this.#bytes += stored.bytes;
      this.#sequence = stored.sequence;
    }
  }

  /** Resolves with the message's id once it is stored. */
  async send(queue: QueueName, body: string): Promise<string> {
    if (this.faults.failsSend()) throw new Refusal("InternalError", "Simulated fault: the message was not stored");
    const losesAck = this.faults.losesAck();
    const id = randomUUID();
    if (!this.settings.discard) await this.#store(queue, id, body);
    this.accepted++;
    if (losesAck) throw new Refusal("InternalError", "Simulated fault: the message was stored");
    return id;
  }

  receive(queue: QueueName, limit: number, hideSeconds: number): Delivery[] {
    const deliveries: Delivery[] = [];
    for (const message of this.#visible(queue)) {
      // A simulated duplicate gets one more try, or it could turn a handled message into a dead letter.
      const tries = this.settings.maxReceiveCount + (message.isDuplicate ? 1 : 0);
      if (queue === "usage" && message.receiveCount >= tries) {
        this.#deadLetter(message);
        continue;
      }
      const body = this.#storage.read(message);
      if (body === undefined) {
        this.#remove(message);
        continue;
      }
      message.receiveCount++;
      message.receiptHandle = `${message.id}:${randomUUID()}`;
      message.hiddenUntilMs = this.settings.now() + hideSeconds * 1000;
      if (deliveries.push({ ...message, body }) === limit) break;
    }
    return deliveries;
  }

  /** As on SQS, an outdated handle is no error, and cannot be relied on to delete. */
  delete(queue: QueueName, receiptHandle: string): void {
    const message = this.#heldBy(queue, receiptHandle);
    if (!message) return;
    if (!message.isDuplicate && this.faults.duplicates()) {
      message.isDuplicate = true;
      message.receiptHandle = undefined;
      message.hiddenUntilMs = 0;
    } else {
      this.#remove(message);
    }
  }

  hide(queue: QueueName, receiptHandle: string, seconds: number): void {
    const message = this.#heldBy(queue, receiptHandle);
    const nowMs = this.settings.now();
    if (!message || message.hiddenUntilMs <= nowMs) {
      throw new Refusal("MessageNotInflight", "The message is no longer in flight under this receipt handle");
    }
    message.hiddenUntilMs = nowMs + seconds * 1000;
  }

  count(queue: QueueName): { visible: number; inFlight: number } {
    const nowMs = this.settings.now();
    let inFlight = 0;
    for (const message of this.#queues[queue].values()) if (message.hiddenUntilMs > nowMs) inFlight++;
    return { visible: this.#queues[queue].size - inFlight, inFlight };
  }

  async #store(queue: QueueName, id: string, body: string): Promise<void> {
    const { maxBytes, now } = this.settings;
    const bytes = Buffer.byteLength(body);
    if (this.#bytes + bytes > maxBytes || this.#queues.usage.size + this.#queues["usage-dead"].size >= MAX_MESSAGES) {
      const limits = `${maxBytes} bytes or ${MAX_MESSAGES} messages, dead letters included`;
      throw new Refusal("ServiceUnavailable", `The queue is full: it holds at most ${limits}`);
    }
    const stored = { id, queue, bytes, sequence: ++this.#sequence, sentAtMs: Math.floor(now()) };
    // Counted before the write, so that concurrent sends cannot pass the limit together.
    this.#bytes += bytes;
    try {
      await this.#storage.write(stored, body);
    } catch (error) {
      this.#bytes -= bytes;
      throw error;
    }
    this.#add(stored);
  }

  #add(stored: Stored): void {
    this.#queues[stored.queue].set(stored.id, { ...stored, receiveCount: 0, hiddenUntilMs: 0 });
  }

  #remove(message: Message): void {
    this.#storage.remove(message);
    this.#queues[message.queue].delete(message.id);
    this.#bytes -= message.bytes;
  }

  #deadLetter(message: Message): void {
    this.#storage.move(message, "usage-dead");
    this.#queues.usage.delete(message.id);
    this.#queues["usage-dead"].set(message.id, { ...message, queue: "usage-dead", receiptHandle: undefined });
  }

  #visible(queue: QueueName): Iterable<Message> {
    const nowMs = this.settings.now();
    const visible = this.#queues[queue].values().filter((message) => message.hiddenUntilMs <= nowMs);
    const { shuffle } = this.faults;
    if (!shuffle) return visible;
    return Array.from(visible, (message) => ({ message, rank: shuffle() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ message }) => message);
  }

  #heldBy(queue: QueueName, receiptHandle: string): Message | undefined {
    const id = RECEIPT_HANDLE.exec(receiptHandle)?.[1];
    if (!id) throw new Refusal("ReceiptHandleIsInvalid", "The receipt handle is not one that this queue gives out");
    const message = this.#queues[queue].get(id);
    return message?.receiptHandle === receiptHandle ? message : undefined;
  }
}
