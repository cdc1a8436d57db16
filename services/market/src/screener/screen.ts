import { invalid } from "../http/input.ts";
import { isStale } from "./board.ts";
import type { FieldName } from "./fields.ts";
import type { Condition, Filter, Group, Operand } from "./filter.ts";
import type { Rank, Screened, Sheet } from "./sheet.ts";

/** Of a place in the sheet. */
type Test = (place: number) => boolean;

// An unknown value is NaN here, which passes none of them.
const COMPARISONS = {
  lt: (a: number, b: number) => a < b,
  lte: (a: number, b: number) => a <= b,
  gt: (a: number, b: number) => a > b,
  gte: (a: number, b: number) => a >= b,
  eq: (a: number, b: number) => a === b,
  ne: (a: number, b: number) => a < b || a > b,
};

/** A rank as JSON. */
const CURSOR = /^\[(null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?),"(\w+)"\]$/;

/** One page of the rows that pass the filter. */
export function screen<Each extends Screened>(
  sheet: Sheet<Each>,
  filter: Filter,
  page: { limit: number; cursor: string | undefined; nowMs: number },
): { rows: Each[]; total: number; next_cursor: string | null } {
  const passes = compile(filter, sheet);
  const rowAt = (place: number): Each => sheet.rows[place] as Each;
  const { places, rankOf, compare } = sheet.order(filter.sort);
  const matches = places.filter((place) => passes(place) && !(filter.fresh_only && isStale(rowAt(place), page.nowMs)));
  const after = page.cursor === undefined ? undefined : readCursor(page.cursor);
  const rest = after ? matches.filter((place) => compare(rankOf(place), after) > 0) : matches;
  const end = rest.length > page.limit ? rest[page.limit - 1] : undefined;
  return {
    rows: rest.slice(0, page.limit).map(rowAt),
    total: matches.length,
    next_cursor: end === undefined ? null : Buffer.from(JSON.stringify(rankOf(end))).toString("base64url"),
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

function compile(item: Condition | Group, sheet: Sheet<Screened>): Test {
  if ("match" in item) {
    const tests = item.conditions.map((each) => compile(each, sheet));
    if (item.match === "any" && tests.length > 0) return (place) => tests.some((test) => test(place));
    return (place) => tests.every((test) => test(place));
  }
  const { field } = item;
  function is(op: keyof typeof COMPARISONS, operand: Operand, when: "now" | "before" = "now"): Test {
    const [holds, own] = [COMPARISONS[op], sheet.column(field, when)];
    if (typeof operand === "number") return (place) => holds(own[place] as number, operand);
    const other = sheet.column(operand.field, when);
    return (place) => holds(own[place] as number, other[place] as number);
  }
  if (item.op === "between") return both(is("gte", item.value[0]), is("lte", item.value[1]));
  if (item.op === "crosses_above") return both(is("gt", item.value), is("lte", item.value, "before"));
  if (item.op === "crosses_below") return both(is("lt", item.value), is("gte", item.value, "before"));
  return is(item.op, item.value);
}

function both(first: Test, second: Test): Test {
  return (place) => first(place) && second(place);
}

function readCursor(cursor: string): Rank {
  const [, value, symbol] = CURSOR.exec(Buffer.from(cursor, "base64url").toString()) ?? [];
  if (symbol === undefined) throw invalid("Pass a cursor exactly as next_cursor gave it.");
  return [value === "null" ? null : Number(value), symbol];
}
