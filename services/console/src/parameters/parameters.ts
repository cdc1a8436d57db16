import { differences } from "@tickwell/core/audit";
import { type ParameterSet, readDeclared, storedParameters } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";
import { orNull } from "@tickwell/core/http";
import { Type } from "typebox";
import { type AdminDependencies, type AdminRequest, auditedChange, lock } from "../admin/change.ts";
import { invalid } from "../admin/input.ts";

type Value = string | number | boolean | null;
export const Value = Type.Unsafe<Value>({ type: ["string", "number", "boolean", "null"] });

/** Null, or a blank, resets. */
export type Wanted = Record<string, Value>;

export const Parameter = Type.Object({
  name: Type.String(),
  value: Value,
  default: Value,
  is_set: Type.Boolean(),
  accepts: Type.String(),
  description: Type.String(),
  problem: orNull(Type.String()),
});
export type Parameter = Type.Static<typeof Parameter>;

const ACTIONS = { application_parameters: "parameters.changed", report_parameters: "report_parameters.changed" };

export async function listParameters(db: Database, set: ParameterSet): Promise<Parameter[]> {
  const stored = await storedParameters(db, set);
  const { values, problems } = readDeclared(set.declarations, stored);
  return Object.entries(set.declarations).map(([name, setting]) => ({
    name,
    // With a bad row, each node keeps whatever it had before.
    value: problems.has(name) ? null : ((values[name] ?? null) as Value),
    default: (setting.default ?? null) as Value,
    is_set: Boolean(stored[name]?.trim()),
    accepts: setting.accepts,
    description: setting.description,
    problem: problems.get(name) ?? null,
  }));
}

/** Sets all or none, and returns the whole set. */
export function setParameters(
  dependencies: AdminDependencies,
  request: AdminRequest,
  set: ParameterSet,
  wanted: Wanted,
): Promise<Parameter[]> {
  const texts = checked(set, wanted);
  return auditedChange(dependencies, request, "parameters", async ({ tx, record }) => {
    const changes = await store(tx, set, texts);
    if (changes) await record(ACTIONS[set.table], { changes });
    return listParameters(tx, set);
  });
}

/** The text to store for each name, or null for none. One refusal names everything that is wrong. */
function checked({ declarations }: ParameterSet, wanted: Wanted): Record<string, string | null> {
  const texts = Object.fromEntries(Object.entries(wanted).map(([name, value]) => [name, String(value ?? "").trim()]));
  const { values, problems } = readDeclared(declarations, texts);
  const unknown = Object.keys(wanted).filter((name) => !Object.hasOwn(declarations, name));
  const reasons = [...problems.values()];
  if (unknown.length > 0) {
    const names = unknown.map((name) => JSON.stringify(name)).join(" or ");
    reasons.push(`No parameter is called ${names}: there are ${Object.keys(declarations).join(", ")}`);
  }
  if (reasons.length > 0) throw invalid(`${reasons.join("; ")}. Nothing was changed.`);
  return Object.fromEntries(Object.keys(wanted).map((name) => [name, texts[name] ? String(values[name]) : null]));
}

async function store(
  tx: Database,
  set: ParameterSet,
  texts: Record<string, string | null>,
): Promise<object | undefined> {
  await lock(tx, set.table);
  const stored = await storedParameters(tx, set);
  const changes = differences(Object.fromEntries(Object.keys(texts).map((key) => [key, stored[key] ?? null])), texts);
  for (const key of Object.keys(changes ?? {})) {
    const value = texts[key];
    await tx.deleteFrom(set.table).where("key", "=", key).execute();
    if (value) await tx.insertInto(set.table).values({ key, value }).execute();
  }
  return changes;
}
