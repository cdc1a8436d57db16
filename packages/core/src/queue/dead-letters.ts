import { audit } from "../audit/index.ts";
import type { Database } from "../db/index.ts";
import { messageOf, RefusalError } from "../errors/index.ts";
import { Queue, type QueueMessage } from "./queue.ts";

const HIDE_SECONDS = 300;
const CALLS_AT_ONCE = 20;

export interface DeadLetter {
  id: string;
  sent_at: string;
  bytes: number;
  /** Null if the writer can read it, so that a redrive may succeed. */
  problem: string | null;
}

export interface Sweep {
  letters: DeadLetter[];
  /** False if it stopped at its bound, and there may be more. */
  complete: boolean;
}

interface Options {
  /** The queue whose redrive policy names the dead-letter queue. */
  queueUrl: string;
  whyUnreadable(body: string): string | undefined;
  /** One call looks at about this many at most. */
  maxMessages: number;
  /** Where changes are recorded, and as whose. */
  auditing?: { db: Database; actor: string } | undefined;
}

type Act = (message: QueueMessage, queues: { queue: Queue; dead: Queue }) => Promise<void>;

/** The messages that the writer gave up on. SQS cannot list or address them, so each call receives them in turn. */
export class DeadLetters {
  readonly #options: Options;

  constructor(options: Options) {
    this.#options = options;
  }

  list(): Promise<Sweep> {
    return this.#sweep(undefined);
  }

  /** Without ids, all of them. */
  redrive(ids: string[] | undefined): Promise<Sweep> {
    return this.#sweep(ids, {
      action: "dead_letter.redriven",
      async act(message, { queue, dead }) {
        await queue.send(message.body);
        await dead.delete(message);
      },
    });
  }

  discard(ids: string[]): Promise<Sweep> {
    return this.#sweep(ids, { action: "dead_letter.discarded", act: (message, { dead }) => dead.delete(message) });
  }

  async #sweep(ids: string[] | undefined, removal?: { action: string; act: Act }): Promise<Sweep> {
    const startedAtMs = Date.now();
    await using parts = new AsyncDisposableStack();
    const queue = parts.adopt(new Queue(this.#options.queueUrl), (open) => open.close());
    const dead = await queue.deadLetters().catch(unreachable);
    if (!dead) throw new RefusalError("conflict", "The queue has no dead-letter queue: give it a redrive policy.");

    const hidden = new Map<string, QueueMessage>();
    parts.defer(() => showAgain(dead, [...hidden.values()]));
    const wanted = ids && new Set(ids);
    const letters: DeadLetter[] = [];
    for (let seen = 0; wanted?.size !== 0;) {
      if (seen >= this.#options.maxMessages) return { letters, complete: false };
      // A short poll of SQS can come back empty when the queue is not.
      const received = await dead.receive({ waitSeconds: 1, hideSeconds: HIDE_SECONDS }).catch(unreachable);
      if (received.length === 0) break;
      seen += received.length;
      const unseen = received.filter(({ id }) => !hidden.has(id));
      for (const message of received) hidden.set(message.id, { ...message, body: "" });
      for (const message of unseen) {
        // A newer one is a message from this very run, which has failed again.
        if (wanted ? !wanted.delete(message.id) : removal && message.sentAtMs > startedAtMs) continue;
        const letter = this.#describe(message);
        if (removal) {
          await this.#audited(removal.action, letter, () => removal.act(message, { queue, dead }).catch(unreachable));
          hidden.delete(message.id);
        }
        letters.push(letter);
      }
    }
    return { letters, complete: true };
  }

  #describe({ id, body, sentAtMs }: QueueMessage): DeadLetter {
    // The reason can quote the message, and must be text that Postgres can hold.
    const problem = this.#options.whyUnreadable(body)?.toWellFormed().replaceAll("\0", "") ?? null;
    return { id, sent_at: new Date(sentAtMs).toISOString(), bytes: Buffer.byteLength(body), problem };
  }

  /** SQS joins no transaction. The entry is written first, and commits only if the queue did its part. */
  async #audited(action: string, letter: DeadLetter, act: () => Promise<void>): Promise<void> {
    const { auditing } = this.#options;
    if (!auditing) return act();
    await auditing.db.transaction().execute(async (tx) => {
      await audit(tx, { actor: auditing.actor, action, api_key_id: null, details: letter });
      await act();
    });
  }
}

/** One that cannot be shown now comes back by itself. */
async function showAgain(dead: Queue, messages: QueueMessage[]): Promise<void> {
  for (let from = 0; from < messages.length; from += CALLS_AT_ONCE) {
    const calls = messages.slice(from, from + CALLS_AT_ONCE).map((message) => dead.showAgain(message, 0));
    if ((await Promise.allSettled(calls)).every(({ status }) => status === "rejected")) return;
  }
}

function unreachable(error: unknown): never {
  throw new RefusalError("unavailable", `Cannot reach the queue: ${messageOf(error)}.`, 5);
}
