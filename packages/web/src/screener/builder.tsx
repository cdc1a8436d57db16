import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Field } from "../analysis/values.tsx";
import { Button } from "../ui/button.tsx";
import { Input, Options, Select } from "../ui/field.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { type ConditionDraft, type GroupDraft, newCondition, newGroup, type OperandDraft, readTyped } from "./draft.ts";

/** Deeper groups would not fit a phone. The API takes more, and the builder shows them. */
const MAX_DEPTH = 3;
const MATCHES = [
  { value: "all", label: "All" },
  { value: "any", label: "Any" },
] as const;
const OPERATORS: Record<ConditionDraft["op"], string> = {
  lt: "is under",
  lte: "is at most",
  gt: "is over",
  gte: "is at least",
  eq: "equals",
  ne: "is not",
  between: "is between",
  crosses_above: "crosses above",
  crosses_below: "crosses below",
};

interface Props<Draft> {
  draft: Draft;
  fields: Field[];
  onChange: (draft: Draft) => void;
  onRemove?: () => void;
}

export function GroupEditor({
  draft,
  fields,
  onChange,
  onRemove,
  depth = 1,
}: Props<GroupDraft> & { depth?: number }): ReactNode {
  const { match, items } = draft;
  const setItems = (next: GroupDraft["items"]) => onChange({ ...draft, items: next });
  return (
    <fieldset
      aria-label={depth === 1 ? "Conditions" : "Group"}
      className={`min-w-0 space-y-3 ${depth > 1 ? "rounded-lg border border-l-2 border-l-accent p-3" : ""}`}
    >
      <div className="flex items-center gap-2 text-sm text-muted">
        <Segmented
          label="Match"
          options={MATCHES}
          value={match}
          onChange={(next) => onChange({ ...draft, match: next })}
        />
        <span className="flex-1">of these must hold</span>
        {onRemove && <Button variant="ghost" size="small" icon={X} aria-label="Remove group" onClick={onRemove} />}
      </div>
      {items.map((item, place) => {
        const shared = {
          fields,
          onChange: (next: ConditionDraft | GroupDraft) => setItems(items.with(place, next)),
          onRemove: () => setItems(items.toSpliced(place, 1)),
        };
        return "match" in item ? (
          <GroupEditor key={item.id} draft={item} depth={depth + 1} {...shared} />
        ) : (
          <ConditionEditor key={item.id} draft={item} {...shared} />
        );
      })}
      <div className="flex flex-wrap gap-2">
        <Button variant="secondary" size="small" icon={Plus} onClick={() => setItems([...items, newCondition()])}>
          Add condition
        </Button>
        {depth < MAX_DEPTH && (
          <Button
            variant="ghost"
            size="small"
            icon={Plus}
            onClick={() => setItems([...items, newGroup(match === "all" ? "any" : "all", [newCondition()])])}
          >
            Add group
          </Button>
        )}
      </div>
    </fieldset>
  );
}

function ConditionEditor({ draft, fields, onChange, onRemove }: Props<ConditionDraft>): ReactNode {
  const { field, op, operands } = draft;
  const operatorsOf = (name: string) => fields.find((each) => each.name === name)?.operators ?? [];
  const comparable = fields.filter(({ operators }) => operators.includes(op));
  const operand = (place: 0 | 1, label: string) => (
    <OperandEditor
      label={label}
      draft={operands[place]}
      fields={comparable}
      onChange={(next) => onChange({ ...draft, operands: operands.with(place, next) as ConditionDraft["operands"] })}
    />
  );
  return (
    <fieldset aria-label="Condition" className="flex min-w-0 items-start gap-1 max-md:border-b max-md:pb-3">
      <div className="grid flex-1 grid-cols-2 gap-2 md:grid-cols-[5fr_3fr_6fr]">
        <Select
          label="Field"
          hideLabel
          value={field}
          onChange={({ target: { value } }) =>
            onChange({ ...draft, field: value as Field["name"], op: operatorsOf(value).includes(op) ? op : "gt" })
          }
        >
          <FieldOptions fields={fields} />
        </Select>
        <Select
          label="Comparison"
          hideLabel
          value={op}
          onChange={({ target }) => onChange({ ...draft, op: target.value as typeof op })}
        >
          <Options of={operatorsOf(field).map((each) => [each, OPERATORS[each]])} />
        </Select>
        <div className="space-y-2 max-md:col-span-2">
          {operand(0, op === "between" ? "Low" : "Value")}
          {op === "between" && operand(1, "High")}
        </div>
      </div>
      <Button variant="ghost" icon={X} aria-label="Remove condition" className="px-2.5!" onClick={onRemove} />
    </fieldset>
  );
}

function OperandEditor({ label, draft, fields, onChange }: Props<OperandDraft> & { label: string }): ReactNode {
  const isTyped = typeof draft === "string";
  const isWrong = isTyped && draft.trim() !== "" && Number.isNaN(readTyped(draft));
  return (
    <div className="grid auto-cols-fr grid-flow-col gap-2">
      <Select
        label={`${label}: a number or a field`}
        hideLabel
        value={isTyped ? "" : draft.field}
        onChange={({ target: { value } }) => onChange(value && { field: value as Field["name"] })}
      >
        <option value="">a number</option>
        <FieldOptions fields={fields} />
      </Select>
      {isTyped && (
        <Input
          label={label}
          hideLabel
          code
          placeholder={label}
          value={draft}
          aria-invalid={isWrong}
          hint={isWrong && "Type it like 1.5 or 100M."}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </div>
  );
}

export function FieldOptions({ fields }: { fields: Field[] }): ReactNode {
  return [...new Set(fields.map(({ group }) => group))].map((group) => (
    <optgroup key={group} label={group}>
      <Options of={fields.filter((field) => field.group === group).map(({ name, label }) => [name, label])} />
    </optgroup>
  ));
}
