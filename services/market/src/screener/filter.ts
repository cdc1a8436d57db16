// Reads a screen as it was sent. Nothing in it ever reaches SQL: it is applied to values in memory.
import type { Interval } from "@tickwell/analytics";
import { distance } from "fastest-levenshtein";
import {
  invalid,
  readChoice,
  readInterval,
  readNumber,
  readObject,
  readText,
  readWhole,
  shown,
} from "../http/input.ts";
import { FIELD_NAMES, FIELDS, type FieldName } from "./fields.ts";

export const LIMITS = { depth: 8, conditions: 100, rows: 1000, usualRows: 100 };
export const OPERATORS = ["lt", "lte", "gt", "gte", "eq", "ne", "between", "crosses_above", "crosses_below"] as const;
const SIGNS: Record<string, Operator> = {
  "<": "lt",
  "<=": "lte",
  ">": "gt",
  ">=": "gte",
  "=": "eq",
  "==": "eq",
  "!=": "ne",
};
const GROUP_KEYS = ["match", "conditions", "all", "any"];

export type Operator = (typeof OPERATORS)[number];
export type Operand = number | { field: FieldName };

export type Condition =
  | { field: FieldName; op: Exclude<Operator, "between">; value: Operand }
  | { field: FieldName; op: "between"; value: [Operand, Operand] };

export interface Group {
  match: "all" | "any";
  conditions: (Condition | Group)[];
}

/** What is saved. It is also a valid request. */
export interface Filter extends Group {
  interval: Interval;
  /** A field or "symbol", after a minus for descending order. */
  sort: string;
  /** Further columns. */
  fields: FieldName[];
  fresh_only: boolean;
}

export interface Paging {
  limit: number | undefined;
  cursor: string | undefined;
  format: "json" | "csv" | undefined;
}

export function readScreen(body: unknown): { filter: Filter; paging: Paging } {
  const given = readObject("The body", body ?? {}, [
    ...[...GROUP_KEYS, "interval", "sort", "fields", "fresh_only"],
    ...["limit", "cursor", "format"],
  ]);
  const { fields = [] } = given;
  if (!Array.isArray(fields) || fields.length > LIMITS.conditions)
    throw invalid("fields must be a list of field names.");
  const filter: Filter = {
    interval: readInterval(given.interval),
    ...readGroup(given, "", { depth: 1, count: { conditions: 0 } }),
    sort: readSort(given.sort),
    fields: fields.map((name, n) => readField(`fields[${n}]`, name)),
    fresh_only: readChoice("fresh_only", given.fresh_only, ["true", "false"]) === "true",
  };
  const limit = readWhole("limit", given.limit);
  const paging = {
    limit,
    cursor: readText("cursor", given.cursor),
    format: readChoice("format", given.format, ["json", "csv"]),
  };
  return { filter, paging };
}

interface Place {
  depth: number;
  /** Shared by the whole filter. */
  count: { conditions: number };
}

/** `{"all": […]}` is short for `{"match": "all", "conditions": […]}`. */
function readGroup(given: Record<string, unknown>, path: string, { depth, count }: Place): Group {
  if (depth > LIMITS.depth) throw invalid(`Groups can be nested at most ${LIMITS.depth} deep.`);
  const [key = "conditions", other] = ["conditions", "all", "any"].filter((name) => given[name] !== undefined);
  if (other) throw invalid(`Give either ${path}${key} or ${path}${other}. To have both, put one inside the other.`);
  const items = given[key] ?? [];
  if (!Array.isArray(items)) throw invalid(`${path}${key} must be a list, not ${shown(items)}.`);
  if (items.length === 0 && depth > 1)
    throw invalid(`${path}${key} is empty. Give it a condition, or remove the group.`);
  count.conditions += items.length;
  if (count.conditions > LIMITS.conditions)
    throw invalid(`A filter can have at most ${LIMITS.conditions} conditions and groups.`);

  const stated = readChoice(`${path}match`, given.match, ["all", "any"]);
  const match = key === "all" || key === "any" ? key : (stated ?? "all");
  if (stated && stated !== match) throw invalid(`${path}match is ${stated}, but the list is named ${key}. Keep one.`);
  const conditions = items.map((item: unknown, n) => {
    const name = `${path}${key}[${n}]`;
    if (!GROUP_KEYS.some((each) => Object.hasOwn(Object(item), each))) return readCondition(item, name);
    return readGroup(readObject(name, item, GROUP_KEYS), `${name}.`, { depth: depth + 1, count });
  });
  return { match, conditions };
}

function readCondition(item: unknown, name: string): Condition {
  const given = readObject(name, item, ["field", "op", "value"]);
  const field = readField(`${name}.field`, given.field);
  const sign = readText(`${name}.op`, given.op) ?? "";
  const op = Object.hasOwn(SIGNS, sign) ? SIGNS[sign] : readChoice(`${name}.op`, sign, OPERATORS);
  if (!op) throw invalid(`${name} needs an op: one of ${OPERATORS.join(", ")}.`);

  if (op === "between") {
    const ends = given.value;
    if (!Array.isArray(ends) || ends.length !== 2) throw invalid(`${name}.value must be [low, high], for between.`);
    const [low, high] = [readOperand(`${name}.value[0]`, ends[0]), readOperand(`${name}.value[1]`, ends[1])];
    if (Number(low) > Number(high)) throw invalid(`${name}.value must have its low end first.`);
    return { field, op, value: [low, high] };
  }
  const value = readOperand(`${name}.value`, given.value);
  const timeless = [field, ...(typeof value === "number" ? [] : [value.field])].find(
    (each) => "ofAsset" in FIELDS[each],
  );
  if (op.startsWith("crosses") && timeless)
    throw invalid(`${name}: ${timeless} has no value for the candle before, so it cannot cross.`);
  return { field, op, value };
}

/** A number, `{"field": name}`, or just the name. */
function readOperand(name: string, value: unknown): Operand {
  if (typeof value === "string" && /^\s*[a-z]/i.test(value)) return { field: readField(name, value) };
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return { field: readField(`${name}.field`, readObject(name, value, ["field"]).field) };
  }
  const number = readNumber(name, value);
  if (number === undefined) throw invalid(`${name} must be a number, or another field as {"field": "sma_50"}.`);
  return number;
}

function readSort(value: unknown): string {
  if (typeof value === "object" && value !== null) {
    const { field, order, direction = order } = readObject("sort", value, ["field", "direction", "order"]);
    const isDescending = readChoice("sort.direction", direction, ["asc", "desc"]) === "desc";
    return readSort(`${isDescending ? "-" : ""}${readText("sort.field", field) ?? ""}`);
  }
  const [, minus, name = "", direction] =
    /^([-+]?)(.*?)(?:[ :](asc|desc))?$/is.exec(readText("sort", value) ?? "symbol") ?? [];
  const isDescending = minus === "-" || direction?.toLowerCase() === "desc";
  return (isDescending ? "-" : "") + (name.toLowerCase() === "symbol" ? "symbol" : readField("sort", name));
}

const squash = (text: string): string => text.toLowerCase().replaceAll(/[^a-z0-9]/g, "");
const BY_SPELLING = new Map(FIELD_NAMES.map((name) => [squash(name), name]));

/** "RSI 14" and "rsi-14" are `rsi_14`. */
function readField(name: string, value: unknown): FieldName {
  const text = readText(name, value) ?? "";
  const wanted = squash(text.slice(0, 64));
  const field = /^[\w -]{1,64}$/.test(text) && BY_SPELLING.get(wanted);
  if (field) return field;
  const likely = [...BY_SPELLING]
    .map(([spelling, each]) => {
      const isPart = wanted.length >= 3 && (spelling.includes(wanted) || wanted.startsWith(spelling));
      return { each, edits: isPart ? 1 : distance(wanted, spelling) };
    })
    .filter(({ edits }) => edits <= Math.min(2, wanted.length / 2))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, 3)
    .map(({ each }) => each);
  const hint = likely.length > 0 ? `Did you mean ${likely.join(" or ")}?` : "GET /api/v1/screening/fields lists them.";
  throw invalid(`${name} must be a field, not ${shown(value)}. ${hint}`);
}
