import type { Clock } from "../clock/index.ts";
import { messageOf } from "../errors/index.ts";
import type { Logger, Metrics, Tally } from "../telemetry/index.ts";
import { newScratch, SegmentEncoder, type SegmentHeader } from "../usage/index.ts";
import { OpenSegment } from "./open-segment.ts";
import type { Segment, SpoolFolder } from "./spool-folder.ts";

/**
 * With its last frame and in base64, a small segment stays under 256 KiB, and a large one under SQS's own limit of 1 MiB.
 * Each costs a file, two syncs and a call, so large ones are used where the queue is known to take them.
 */
const FULL_SEGMENT_BYTES = { small: 128 * 1024, large: 384 * 1024 };
/** Bounds the writer's transaction. */
const FULL_SEGMENT_ROWS = 50_000;
/** After a failed write, the disk is left alone for this long. */
const RETRY_WRITE_MS = 1000;

/** The fate of the records that will be written together. */
export interface Receipt {
  state: "pending" | "written" | "lost";
}

/** Where finished segments wait. */
export interface Backlog {
  readonly bytes: number;
  add(segment: Segment): void;
}

interface Options extends Pick<SegmentHeader, "node" | "region"> {
  folder: SpoolFolder;
  backlog: Backlog;
  maxBytes: number;
  maxMessageBytes?: (() => number) | undefined;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

/** Appends records to this process's folder, as a series of segments. */
export class Spool {
  readonly #options: Options;
  readonly #rows: Tally;
  readonly #scratch = newScratch();
  #current: { file: OpenSegment; encoder: SegmentEncoder } | undefined;
  #offset = 0;
  #receipt: Receipt = { state: "written" };
  #failedAtMs: number | undefined;
  #closed = false;

  constructor(options: Options) {
    this.#options = options;
    this.#rows = options.metrics.counter("usage_rows_total", "Rows of usage in sealed batches")();
  }

  /** All that is not yet shipped. */
  get bytes(): number {
    return this.#options.backlog.bytes + (this.#current?.file.size ?? 0);
  }

  get openSinceMs(): number | undefined {
    return this.#current?.file.sinceMs;
  }

  /** The receipt of what was last added. */
  get receipt(): Receipt {
    return this.#receipt;
  }

  /** Why nothing more can be recorded, if that is so. A failing disk stays a problem until a write succeeds. */
  get problem(): string | undefined {
    if (this.#closed) return "the usage spool is closed";
    if (this.bytes >= this.#options.maxBytes) return "the usage spool is full";
    return this.#failedAtMs === undefined ? undefined : "the usage spool cannot be written";
  }

  /** The encoder to add one record to, or undefined if there is no point in trying. */
  next(nowMs: number): SegmentEncoder | undefined {
    if (this.#current?.encoder.frameIsFull) this.flush();
    if (this.#receipt.state !== "pending") {
      const isResting = this.#failedAtMs !== undefined && Math.abs(nowMs - this.#failedAtMs) < RETRY_WRITE_MS;
      if (isResting || this.#closed || this.bytes >= this.#options.maxBytes) return undefined;
      this.#receipt = { state: "pending" };
    }
    const { folder, node, region } = this.#options;
    this.#current ??= {
      file: new OpenSegment(folder, { spoolId: folder.id, offset: this.#offset, node, region }, nowMs),
      encoder: new SegmentEncoder(this.#scratch),
    };
    return this.#current.encoder;
  }

  /** Writes what is pending, and settles its receipt. */
  flush(): void {
    if (this.#receipt.state !== "pending" || !this.#current) return;
    const { file, encoder } = this.#current;
    const { clock, log } = this.#options;
    try {
      file.append(encoder.takeFrame());
      this.#receipt.state = "written";
      if (this.#failedAtMs !== undefined) log.info("The usage spool can be written again");
      this.#failedAtMs = undefined;
    } catch (error) {
      this.#receipt.state = "lost";
      if (this.#failedAtMs === undefined) log.error({ cause: messageOf(error) }, "Cannot write the usage spool");
      this.#failedAtMs = clock.now();
    }
    // Later frames would refer to entries of a lost one, so that ends the segment too.
    const kind = (this.#options.maxMessageBytes?.() ?? 0) >= 1024 * 1024 ? "large" : "small";
    const isFull = file.size >= FULL_SEGMENT_BYTES[kind] || encoder.rows >= FULL_SEGMENT_ROWS;
    if (isFull || this.#receipt.state === "lost") this.seal();
  }

  /** Ends the segment, and passes it on to be shipped. */
  seal(): void {
    this.flush();
    const segment = this.#current?.file.seal(this.#onSyncError);
    if (segment) this.#rows.count += this.#current?.encoder.rows ?? 0;
    this.#current = undefined;
    if (!segment) return;
    this.#offset += segment.size;
    this.#options.backlog.add(segment);
  }

  sync(): void {
    this.#current?.file.sync().catch(this.#onSyncError);
  }

  close(): void {
    this.seal();
    this.#closed = true;
  }

  readonly #onSyncError = (error: unknown): void => {
    this.#options.log.error({ cause: messageOf(error) }, "Cannot sync the usage spool");
  };
}
