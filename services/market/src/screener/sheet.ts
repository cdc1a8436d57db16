import type { Entry } from "./board.ts";
import type { FieldName } from "./fields.ts";

export type Screened = Pick<Entry, "symbol" | "values" | "analysis">;

/** Where a row stands in an order. Unknown values come last, and ties go by symbol. */
export type Rank = [value: number | null, symbol: string];

export interface Order {
  /** Places in `rows`. */
  places: number[];
  rankOf(place: number): Rank;
  compare(a: Rank, b: Rank): number;
}

/**
 * The entries that have candles, by column. A column or an order is worked out when first wanted and then kept, so a
 * screen reads a few arrays, and sorts nothing. There are at most two of each for a field.
 */
export class Sheet<Each extends Screened> {
  readonly rows: Each[];
  readonly #columns = { now: new Map<FieldName, Float64Array>(), before: new Map<FieldName, Float64Array>() };
  readonly #orders = new Map<string, Order>();

  constructor(entries: Iterable<Each>) {
    this.rows = [...entries].filter(({ analysis }) => analysis);
  }

  /** At the newest candle, or the one before. An unknown value is NaN. */
  column(field: FieldName, when: "now" | "before"): Float64Array {
    const column =
      this.#columns[when].get(field) ??
      Float64Array.from(
        this.rows,
        (row) => (when === "now" ? row.values : row.analysis?.previous)?.[field] ?? Number.NaN,
      );
    this.#columns[when].set(field, column);
    return column;
  }

  /** By a field or "symbol", after a minus for descending order. */
  order(sort: string): Order {
    const order = this.#orders.get(sort) ?? this.#sorted(sort);
    this.#orders.set(sort, order);
    return order;
  }

  #sorted(sort: string): Order {
    const sign = sort.startsWith("-") ? -1 : 1;
    const field = sort.replace("-", "") as FieldName | "symbol";
    const ranks = this.rows.map(
      ({ values, symbol }): Rank => [field === "symbol" ? null : (values[field] ?? null), symbol],
    );
    const rankOf = (place: number): Rank => ranks[place] as Rank;
    const compare = ([a, first]: Rank, [b, second]: Rank): number => {
      if (a !== b) return a === null ? 1 : b === null ? -1 : sign * (a - b);
      return (first === second ? 0 : first < second ? -1 : 1) * (field === "symbol" ? sign : 1);
    };
    return { places: [...ranks.keys()].sort((a, b) => compare(rankOf(a), rankOf(b))), rankOf, compare };
  }
}
