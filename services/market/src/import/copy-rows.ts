import type { Candle, Interval } from "@tickwell/analytics";

export const COPY_CANDLES =
  "COPY candles (time, open, high, low, close, volume, asset, span, origin) FROM STDIN (FORMAT binary)";

/** The signature, then no flags and no extension. */
const HEADER = Buffer.from("PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0", "latin1");
/** Where each of a row's numbers is. A row starts with its count of fields, and a field with its size. */
const AT = { time: 6, open: 18, high: 30, low: 42, close: 54, volume: 66 };
const POSTGRES_EPOCH_MS = Date.UTC(2000, 0);
/** Enough that the pause between two statements counts for little. */
const CAPACITY = 10_000;

/** One asset's candles in Postgres's binary form, since printing and parsing numbers would be most of an import's work. */
export class CopyRows {
  /** When each opens. */
  times: number[] = [];
  readonly #bytes: Buffer;
  readonly #view: DataView;
  readonly #rowBytes: number;

  constructor(symbol: string, interval: Interval) {
    const fields = [
      ...Object.keys(AT).map(() => Buffer.alloc(8)),
      ...[symbol, interval, "import"].map((text) => Buffer.from(text)),
    ];
    const row = Buffer.concat([Buffer.of(0, fields.length), ...fields.flatMap((field) => [sizeOf(field), field])]);
    this.#rowBytes = row.length;
    this.#bytes = Buffer.alloc(HEADER.length + CAPACITY * row.length).fill(row, HEADER.length);
    this.#bytes.set(HEADER);
    this.#view = new DataView(this.#bytes.buffer, this.#bytes.byteOffset);
  }

  get isFull(): boolean {
    return this.times.length === CAPACITY;
  }

  /** All that COPY is to read. */
  get chunks(): Buffer[] {
    return [this.#bytes.subarray(0, this.#end), Buffer.of(0xff, 0xff)];
  }

  add({ time, open, high, low, close, volume }: Candle): void {
    const [view, row] = [this.#view, this.#end];
    const micros = 1000 * (time - POSTGRES_EPOCH_MS);
    const upper = Math.floor(micros / 2 ** 32);
    view.setInt32(row + AT.time, upper);
    view.setUint32(row + AT.time + 4, micros - upper * 2 ** 32);
    view.setFloat64(row + AT.open, open);
    view.setFloat64(row + AT.high, high);
    view.setFloat64(row + AT.low, low);
    view.setFloat64(row + AT.close, close);
    view.setFloat64(row + AT.volume, volume);
    this.times.push(time);
  }

  get #end(): number {
    return HEADER.length + this.times.length * this.#rowBytes;
  }
}

function sizeOf(field: Buffer): Buffer {
  const size = Buffer.alloc(4);
  size.writeInt32BE(field.length);
  return size;
}
