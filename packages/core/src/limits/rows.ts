import { preloaded } from "../bytes/index.ts";

/** Pages never move, so a view stays good for as long as anyone holds it. */
const ROWS_PER_PAGE = 8192;

interface View {
  readonly cells: Float64Array;
  readonly at: number;
}

/** Numbers for each slot, all 0 at first. Memory is only taken for the parts that are used. */
export class Rows {
  readonly #pages: (Float64Array | undefined)[] = [];

  pageOf(slot: number, width: number): Float64Array {
    const page = Math.floor(slot / ROWS_PER_PAGE);
    this.#pages[page] ??= new Float64Array(ROWS_PER_PAGE * width);
    return this.#pages[page];
  }

  /** Reaches every cache line of a row of up to 17 numbers. */
  preload(slots: readonly number[]): void {
    let sum = 0;
    for (const slot of slots) {
      const cells = this.#pages[Math.floor(slot / ROWS_PER_PAGE)];
      if (!cells) continue;
      const width = cells.length / ROWS_PER_PAGE;
      const at = (slot % ROWS_PER_PAGE) * width;
      sum += (cells[at] as number) + (cells[at + (width >> 1)] as number) + (cells[at + width - 1] as number);
    }
    preloaded(sum);
  }
}

/**
 * A base class whose fields are the cells of one row. V8 would put each fraction or time of a plain object in a box of its
 * own, and among very many keys, every box is a wait for main memory.
 */
export function rowOf<const Field extends string>(
  fields: readonly Field[],
): new (
  rows: Rows,
  slot: number,
) => Record<Field, number> {
  class Row implements View {
    readonly cells: Float64Array;
    readonly at: number;

    constructor(rows: Rows, slot: number) {
      this.cells = rows.pageOf(slot, fields.length);
      this.at = (slot % ROWS_PER_PAGE) * fields.length;
    }
  }
  fields.forEach((field, offset) => {
    Object.defineProperty(Row.prototype, field, {
      get(this: View) {
        return this.cells[this.at + offset];
      },
      set(this: View, value: number) {
        this.cells[this.at + offset] = value;
      },
    });
  });
  return Row as never;
}
