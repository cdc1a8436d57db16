import { differences } from "@tickwell/core/audit";
import { APPLICATION_SET, type ParameterSet, REPORT_SET, readDeclared, storedParameters } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";
import type { Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import { type AdminDependencies, change, lock, record } from "../admin/change.ts";
import { invalid } from "../admin/input.ts";

/** Null, or a blank, resets. */
type Wanted = Record<string, string | number | boolean | null>;

const body = Type.Unsafe<Wanted>({
  type: "object",
  minProperties: 1,
  additionalProperties: { type: ["string", "number", "boolean", "null"] },
});
const params = Type.Object({ name: Type.String() });

const KINDS = [
  { path: "/parameters", set: APPLICATION_SET, action: "parameters.changed" },
  { path: "/report-parameters", set: REPORT_SET, action: "report_parameters.changed" },
];

export const parameterRoutes: Plugin<AdminDependencies> = async (app, dependencies) => {
  for (const { path, set, action } of KINDS) {
    const apply = async (wanted: Wanted): Promise<object> => {
      const texts = checked(set, wanted);
      return change(dependencies, "parameters", async (tx) => {
        const changes = await store(tx, set, texts);
        if (changes) await record(tx, action, { changes });
        return list(tx, set);
      });
    };
    app.get(path, () => list(dependencies.db, set));
    app.patch(path, { schema: { body } }, (request) => apply(request.body));
    app.delete(`${path}/:name`, { schema: { params } }, (request) => apply({ [request.params.name]: null }));
  }
};

async function list(db: Database, set: ParameterSet): Promise<object> {
  const stored = await storedParameters(db, set);
  const { values, problems } = readDeclared(set.declarations, stored);
  const data = Object.entries(set.declarations).map(([name, setting]) => ({
    name,
    // With a bad row, each node keeps whatever it had before.
    value: problems.has(name) ? null : (values[name] ?? null),
    default: setting.default ?? null,
    is_set: Boolean(stored[name]?.trim()),
    accepts: setting.accepts,
    description: setting.description,
    problem: problems.get(name) ?? null,
  }));
  return { data };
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
