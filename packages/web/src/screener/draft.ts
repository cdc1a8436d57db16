// A filter as it stands in the builder, where a condition can be half typed.
import type { Answer } from "@tickwell/client";
import type { Field } from "../analysis/values.tsx";

export type Filter = Answer<"GET /api/v1/screening/presets">["data"][number]["filter"];
type Item = Filter["conditions"][number];
type Operand = number | { field: Field["name"] };

export interface ConditionDraft {
  id: number;
  field: Field["name"];
  op: Field["operators"][number];
  /** What was typed, or another field. Only `between` uses the second. */
  operands: [OperandDraft, OperandDraft];
}
export type OperandDraft = string | { field: Field["name"] };

export interface GroupDraft {
  id: number;
  match: Filter["match"];
  items: (ConditionDraft | GroupDraft)[];
}

const SCALES: Record<string, number> = { "": 0, k: 3, m: 6, b: 9, t: 12 };
let lastId = 0;

export function newCondition(): ConditionDraft {
  return { id: ++lastId, field: "rsi_14", op: "lt", operands: ["", ""] };
}

export function newGroup(match: Filter["match"], items: GroupDraft["items"]): GroupDraft {
  return { id: ++lastId, match, items };
}

/** As people type it: "-10", "1,500.5", "$100M", "5%". NaN if it is none, or could be read in two ways. */
export function readTyped(text: string): number {
  const tidy = text
    .replaceAll(/[\s$%]/g, "")
    .replace("−", "-")
    .toLowerCase();
  const [, digits, scale = ""] =
    /^([-+]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+|\d+,\d{1,2}))([kmbt]?)$/.exec(tidy) ?? [];
  return Number(`${digits?.replace(/,(?=\d{1,2}$)/, ".").replaceAll(",", "")}e${SCALES[scale]}`);
}

export function draftOf({ match, conditions }: Pick<Filter, "match" | "conditions">): GroupDraft {
  const typed = (operand: Operand | undefined): OperandDraft =>
    typeof operand === "object" ? operand : (operand?.toLocaleString("en-US", { maximumSignificantDigits: 15 }) ?? "");
  return newGroup(
    match,
    conditions.map((item) => {
      if ("match" in item) return draftOf(item as Filter);
      const [first, second] = [item.value].flat();
      return { ...newCondition(), field: item.field, op: item.op, operands: [typed(first), typed(second)] };
    }),
  );
}

/** The conditions that can be applied, and how many cannot yet. */
export function conditionsOf({ items }: GroupDraft): { conditions: Item[]; unfinished: number } {
  let unfinished = 0;
  const conditions = items.flatMap((item): Item[] => {
    if ("match" in item) {
      const inner = conditionsOf(item);
      unfinished += inner.unfinished;
      return inner.conditions.length > 0 ? [{ match: item.match, conditions: inner.conditions }] : [];
    }
    const { field, op, operands } = item;
    const values = operands
      .slice(0, op === "between" ? 2 : 1)
      .map((each) => (typeof each === "string" ? readTyped(each) : each));
    if (!values.some(Number.isNaN)) return [{ field, op, value: op === "between" ? values : (values[0] as Operand) }];
    unfinished++;
    return [];
  });
  return { conditions, unfinished };
}
