import type { Uuid } from "../bytes/index.ts";
import type { Cancel, Clock } from "../clock/index.ts";
import { messageOf, OperatorError, type RefusalCode } from "../errors/index.ts";
import type { Check } from "../http/index.ts";
import type { Logger, Metrics, Tally } from "../telemetry/index.ts";
import type { Channel, Refusals, ServedPrice } from "../usage/index.ts";
import { type Send, Shipper } from "./shipper.ts";
import { type Receipt, Spool } from "./spool.ts";
import { SpoolFolder } from "./spool-folder.ts";

const TICK_MS = 250;
const SYNC_MS = 1000;
const ORPHAN_SEARCH_MS = 5000;
const DRAIN_MS = 10_000;
const DEGRADED_LAG_MS = 10_000;
/** Merged refusals that may wait in memory for room in the spool. Past this, further ones are only counted. */
const MAX_HELD_REFUSALS = 100_000;

const NO_ROOM: Receipt = { state: "lost" };

export interface MeterOptions {
  /** Holds one folder for each process. */
  directory: string;
  maxBytes: number;
  node: string;
  region: string | null;
  send: Send;
  /** What the queue says that it takes, or 0 if that is not known. */
  maxMessageBytes?: () => number;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

/** Records every answer to a known key in the spool, and ships the spool. docs/metering.md gives the guarantee. */
export class Meter {
  /** How long a segment stays open, unless it fills first. */
  batchMs = 1000;
  readonly #options: MeterOptions;
  readonly #folder: SpoolFolder;
  readonly #spool: Spool;
  readonly #shipper: Shipper;
  readonly #refusals = new Map<string, Refusals>();
  readonly #dropped: Tally;
  readonly #timers: Cancel[];

  constructor(options: MeterOptions) {
    const { directory, clock, log, metrics } = options;
    this.#options = options;
    try {
      this.#folder = SpoolFolder.create(directory);
    } catch (error) {
      throw new OperatorError(`Cannot keep usage in ${directory} (${messageOf(error)}): choose another SPOOL_DIR.`);
    }
    this.#shipper = new Shipper(options.send, clock, log, metrics);
    this.#spool = new Spool({ ...options, folder: this.#folder, backlog: this.#shipper });
    this.#timers = [
      clock.every(TICK_MS, () => this.#tick()),
      clock.every(ORPHAN_SEARCH_MS, () => this.#adoptOrphans()),
    ];
    this.#adoptOrphans();

    this.#dropped = metrics.counter("usage_refusals_dropped_total", "Refusals that found no room to be recorded")();
    const gauge = (name: string, help: string, read: () => number): void =>
      metrics.gauge(name, help, [], () => [[{}, read()]]);
    gauge("usage_spool_bytes", "Usage on local disk that is not yet shipped", () => this.#spool.bytes);
    gauge("usage_shipping_lag_seconds", "The age of the oldest usage not yet shipped", () => this.#lagMs() / 1000);
    gauge("usage_segments_kept", "Damaged segments that this process kept aside", () => this.#shipper.setAside);
  }

  /** Names this process's usage, in Postgres and in Valkey. */
  get spoolId(): string {
    return this.#folder.id;
  }

  /** Whether no finished segment, of this process or an earlier one, waits to be shipped. */
  get isCaughtUp(): boolean {
    return this.#shipper.isIdle;
  }

  /** Records an answer that holds prices. It may only be sent if `isWritten` then says so. */
  record(keyId: Uuid, channel: Channel, timeMs: number, prices: readonly ServedPrice[]): Receipt {
    const encoder = this.#spool.next(timeMs);
    if (!encoder) return NO_ROOM;
    encoder.addAnswer(keyId, channel, timeMs, prices);
    return this.#spool.receipt;
  }

  /** Whether a record has reached the operating system. The first call of a turn writes all of the turn's at once. */
  isWritten(receipt: Receipt): boolean {
    if (receipt.state === "pending") this.#spool.flush();
    return receipt.state === "written";
  }

  /** Refusals are not billed, so they are merged in memory until their second is over, and a flood costs little. */
  recordRefusal(keyId: string, channel: Channel, timeMs: number, code: RefusalCode, requestedAsset: string): void {
    const id = `${keyId} ${code} ${Math.floor(timeMs / 1000)}`;
    const merged = this.#refusals.get(id);
    const asked = requestedAsset.slice(0, 64);
    if (merged) {
      merged.count++;
      if (merged.requestedAsset !== asked) merged.requestedAsset = "";
    } else if (this.#refusals.size < MAX_HELD_REFUSALS) {
      const { transport, queryType, address } = channel;
      this.#refusals.set(id, { keyId, transport, queryType, address, timeMs, code, requestedAsset: asked, count: 1 });
    } else {
      this.#dropped.count++;
    }
  }

  check(): Check {
    const { problem } = this.#spool;
    const isBehind = this.#shipper.isFailing || this.#lagMs() > DEGRADED_LAG_MS;
    const report = problem ? "refusing" : isBehind ? "waiting" : "shipping";
    return { report, degraded: report !== "shipping", notReady: problem };
  }

  async close(): Promise<void> {
    for (const cancel of this.#timers) cancel();
    this.#spoolRefusals(Number.POSITIVE_INFINITY);
    this.#spool.close();
    await this.#shipper.drain(DRAIN_MS);
    this.#folder.release();
  }

  #tick(): void {
    const nowMs = this.#options.clock.now();
    this.#spoolRefusals(nowMs - (nowMs % 1000));
    // While the queue is behind, segments grow to their full size instead, so an outage does not leave a file a second.
    const openMs = Math.abs(nowMs - (this.#spool.openSinceMs ?? nowMs));
    if (openMs >= this.batchMs - TICK_MS && this.#shipper.isIdle) this.#spool.seal();
    // However long a batch, its records reach the disk within a second.
    else if (openMs >= SYNC_MS - TICK_MS) this.#spool.sync();
  }

  #spoolRefusals(beforeMs: number): void {
    const nowMs = this.#options.clock.now();
    const added: [id: string, receipt: Receipt][] = [];
    for (const [id, refusals] of this.#refusals) {
      if (refusals.timeMs >= beforeMs) continue;
      const encoder = this.#spool.next(nowMs);
      if (!encoder) break;
      encoder.addRefusals(refusals);
      added.push([id, this.#spool.receipt]);
    }
    for (const [id, receipt] of added) if (this.isWritten(receipt)) this.#refusals.delete(id);
  }

  #adoptOrphans(): void {
    try {
      this.#shipper.adoptOrphans(this.#options.directory);
    } catch (error) {
      this.#options.log.error({ cause: messageOf(error) }, "Cannot look for other processes' usage spools");
    }
  }

  #lagMs(): number {
    const nowMs = this.#options.clock.now();
    return nowMs - Math.min(nowMs, this.#spool.openSinceMs ?? nowMs, this.#shipper.oldestSinceMs);
  }
}
