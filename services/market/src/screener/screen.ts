import { invalid } from "../http/input.ts";
import { type Entry, isStale } from "./board.ts";
import type { FieldName, Values } from "./fields.ts";
import type { Condition, Filter, Group, Operand } from "./filter.ts";

type Screened = Pick<Entry, "symbol" | "values" | "analysis">;
type Test = (values: Values, previous: Values) => boolean;

// An unknown value is NaN here, which passes none of them.
const COMPARISONS = {
  lt: (a: number, b: number) => a < b,
  lte: (a: number, b: number) => a <= b,
  gt: (a: number, b: number) => a > b,
  gte: (a: number, b: number) => a >= b,
  eq: (a: number, b: number) => a === b,
  ne: (a: number, b: number) => a < b || a > b,
};

/** Where a row stands in the order. Unknown values come last, and ties go by symbol. */
type Rank = [value: number | null, symbol: string];
/** A rank as JSON. */
const CURSOR = /^\[(null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?),"(\w+)"\]$/;

/** One page of the entries that have candles and pass the filter. */
export function screen<Each extends Screened>(
  entries: Iterable<Each>,
  filter: Filter,
  page: { limit: number; cursor: string | undefined; nowMs: number },
): { rows: Each[]; total: number; next_cursor: string | null } {
  const passes = compile(filter);
  const sign = filter.sort.startsWith("-") ? -1 : 1;
  const field = filter.sort.replace("-", "") as FieldName | "symbol";
  const compare = ([a, first]: Rank, [b, second]: Rank): number => {
    if (a !== b) return a === null ? 1 : b === null ? -1 : sign * (a - b);
    return (first === second ? 0 : first < second ? -1 : 1) * (field === "symbol" ? sign : 1);
  };

  const matches: { entry: Each; rank: Rank }[] = [];
  for (const entry of entries) {
    if (!entry.analysis || (filter.fresh_only && isStale(entry, page.nowMs))) continue;
    if (!passes(entry.values, entry.analysis.previous)) continue;
    matches.push({ entry, rank: [field === "symbol" ? null : (entry.values[field] ?? null), entry.symbol] });
  }
  const after = page.cursor === undefined ? undefined : readCursor(page.cursor);
  const rest = matches.filter(({ rank }) => !after || compare(rank, after) > 0).sort((a, b) => compare(a.rank, b.rank));
  const end = rest.length > page.limit ? rest[page.limit - 1] : undefined;
  return {
    rows: rest.slice(0, page.limit).map(({ entry }) => entry),
    total: matches.length,
    next_cursor: end ? Buffer.from(JSON.stringify(end.rank)).toString("base64url") : null,
  };
}

/** The close, and every field that the filter tests, sorts by or asks for. */
export function columnsOf(filter: Filter): FieldName[] {
  const inOperand = (operand: Operand): FieldName[] => (typeof operand === "number" ? [] : [operand.field]);
  const tested = (item: Condition | Group): FieldName[] =>
    "match" in item ? item.conditions.flatMap(tested) : [item.field, ...[item.value].flat().flatMap(inOperand)];
  const sorted = filter.sort.replace("-", "");
  return [
    ...new Set<FieldName>([
      "close",
      ...tested(filter),
      ...(sorted === "symbol" ? [] : [sorted as FieldName]),
      ...filter.fields,
    ]),
  ];
}

function compile(item: Condition | Group): Test {
  if ("match" in item) {
    const tests = item.conditions.map(compile);
    if (item.match === "any" && tests.length > 0)
      return (values, previous) => tests.some((test) => test(values, previous));
    return (values, previous) => tests.every((test) => test(values, previous));
  }
  const own = reader({ field: item.field });
  if (item.op === "between") {
    const [low, high] = [reader(item.value[0]), reader(item.value[1])];
    return (values) => own(values) >= low(values) && own(values) <= high(values);
  }
  const other = reader(item.value);
  if (item.op === "crosses_above")
    return (values, previous) => own(values) > other(values) && own(previous) <= other(previous);
  if (item.op === "crosses_below")
    return (values, previous) => own(values) < other(values) && own(previous) >= other(previous);
  const holds = COMPARISONS[item.op];
  return (values) => holds(own(values), other(values));
}

function reader(operand: Operand): (values: Values) => number {
  return typeof operand === "number" ? () => operand : (values) => values[operand.field] ?? Number.NaN;
}

function readCursor(cursor: string): Rank {
  const [, value, symbol] = CURSOR.exec(Buffer.from(cursor, "base64url").toString()) ?? [];
  if (symbol === undefined) throw invalid("Pass a cursor exactly as next_cursor gave it.");
  return [value === "null" ? null : Number(value), symbol];
}
