import { readFile, rename, rm } from "node:fs/promises";
import type { Cancel, Clock } from "../clock/index.ts";
import { codeOf, messageOf } from "../errors/index.ts";
import type { Logger, Metrics, Tally } from "../telemetry/index.ts";
import { splitFrames, UnreadableError, usageMessage } from "../usage/index.ts";
import type { Backlog } from "./spool.ts";
import { type Segment, SpoolFolder } from "./spool-folder.ts";

const MAX_IN_FLIGHT = 4;
const RETRY_MS = { first: 250, longest: 2000 };

/** Resolves only when the message is safe with the queue. */
export type Send = (body: string) => Promise<void>;

interface Shipment {
  /** Undefined if the segment holds no whole record. */
  sending: Promise<void> | undefined;
  damage: string | undefined;
}

/** Sends finished segments, and deletes each once the queue has it. A failed one is retried for as long as it takes. */
export class Shipper implements Backlog {
  bytes = 0;
  /** Files that were kept aside because they could not be read whole. */
  setAside = 0;
  readonly #send: Send;
  readonly #clock: Clock;
  readonly #log: Logger;
  readonly #batches: (event: string) => Tally;
  readonly #waiting: Segment[] = [];
  readonly #inFlight = new Map<Segment, Promise<void>>();
  /** Other processes' spools, and how many segments each still has. */
  readonly #adopted = new Map<SpoolFolder, number>();
  #failures = 0;
  #cancelRetry: Cancel | undefined;
  #closing = false;

  constructor(send: Send, clock: Clock, log: Logger, metrics: Metrics) {
    this.#batches = metrics.counter("usage_batches_total", "Batches of usage sealed, shipped or lost", ["event"]);
    this.#send = send;
    this.#clock = clock;
    this.#log = log;
  }

  get isIdle(): boolean {
    return this.#waiting.length === 0 && this.#inFlight.size === 0;
  }

  get isFailing(): boolean {
    return this.#failures > 0;
  }

  get oldestSinceMs(): number {
    return [...this.#waiting, ...this.#inFlight.keys()].reduce(
      (oldest, { sinceMs }) => Math.min(oldest, sinceMs),
      Infinity,
    );
  }

  add(segment: Segment): void {
    this.#batches("sealed").count++;
    this.bytes += segment.size;
    this.#waiting.push(segment);
    this.#pump();
  }

  /** Takes over the spools under `root` whose processes have ended. */
  adoptOrphans(root: string): void {
    for (const folder of SpoolFolder.orphans(root)) {
      const segments = folder.segments();
      if (segments.length === 0) folder.release();
      else this.#adopted.set(folder, segments.length);
      for (const segment of segments) this.add(segment);
    }
  }

  /** Ships until all is gone, the queue has failed three times running, or the time is up. The rest stays on disk. */
  async drain(deadlineMs: number): Promise<void> {
    this.#closing = true;
    this.#failures = 0;
    this.#resume();
    const timeUp = Promise.withResolvers<"late">();
    const cancel = this.#clock.after(deadlineMs, () => timeUp.resolve("late"));
    while (this.#inFlight.size > 0 && (await Promise.race([...this.#inFlight.values(), timeUp.promise])) !== "late");
    cancel();
    if (this.bytes > 0) this.#log.warn({ bytes: this.bytes }, "Usage is left in the spool, for the next start to ship");
    this.#waiting.length = 0;
    for (const folder of this.#adopted.keys()) folder.release();
    this.#adopted.clear();
  }

  #pump(): void {
    if (this.#cancelRetry || (this.#closing && this.#failures >= 3)) return;
    while (this.#inFlight.size < MAX_IN_FLIGHT) {
      const segment = this.#waiting.shift();
      if (!segment) return;
      const shipping = this.#ship(segment)
        .then(
          () => this.#onShipped(segment),
          (error: unknown) => this.#onFailed(segment, error),
        )
        .then(() => {
          this.#inFlight.delete(segment);
          this.#pump();
        });
      this.#inFlight.set(segment, shipping);
    }
  }

  async #ship(segment: Segment): Promise<void> {
    const path = segment.folder.pathOf(segment.offset);
    await segment.synced;
    let damage: string | undefined;
    try {
      const shipment = await startSending(segment, this.#send);
      damage = shipment.damage;
      await shipment.sending;
    } catch (error) {
      if (codeOf(error) === "ENOENT" && (error as NodeJS.ErrnoException).path === path) {
        this.#log.error({ path }, "A usage segment was deleted before it was shipped");
        this.#batches("lost").count++;
        return;
      }
      if (!(error instanceof UnreadableError)) throw error;
      damage = error.message;
    }
    this.#batches(damage === undefined ? "shipped" : "lost").count++;
    if (damage === undefined) return rm(path, { force: true });
    this.#log.error({ path: `${path}.kept`, cause: damage }, "Keeping a usage segment aside");
    this.setAside++;
    await rename(path, `${path}.kept`);
  }

  #onShipped({ folder, size }: Segment): void {
    this.bytes -= size;
    if (this.#failures > 0) this.#log.info("Usage is being shipped again");
    this.#failures = 0;
    const left = this.#adopted.get(folder);
    if (left === 1) {
      this.#adopted.delete(folder);
      folder.release();
    } else if (left !== undefined) {
      this.#adopted.set(folder, left - 1);
    }
  }

  #onFailed(segment: Segment, error: unknown): void {
    if (this.#failures === 0) this.#log.warn({ cause: messageOf(error) }, "Cannot ship usage; it waits in the spool");
    // To the back, so that one segment that the queue will never take holds up no other.
    this.#waiting.push(segment);
    const delayMs = Math.min(RETRY_MS.first * 2 ** this.#failures++, RETRY_MS.longest);
    if (!this.#closing) this.#cancelRetry ??= this.#clock.after(delayMs, () => this.#resume());
  }

  #resume(): void {
    this.#cancelRetry?.();
    this.#cancelRetry = undefined;
    this.#pump();
  }
}

/** The bytes are let go as the send starts, since large ones that outlive it soon force a full garbage collection. */
async function startSending({ folder, offset, size, synced }: Segment, send: Send): Promise<Shipment> {
  let bytes: Buffer = (await readFile(folder.pathOf(offset))).subarray(0, size);
  let damage: string | undefined;
  // Only an orphan can end in a torn write, or come from another release.
  if (!synced) {
    const { payloads, end, rest } = splitFrames(bytes);
    if (rest === "damaged") damage = `only its first ${end} bytes could be read and shipped`;
    bytes = bytes.subarray(0, payloads.length > 1 ? end : 0);
  }
  return { sending: bytes.length > 0 ? send(usageMessage(`${folder.id}-${offset}`, bytes)) : undefined, damage };
}
