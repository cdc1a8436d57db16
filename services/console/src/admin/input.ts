import { RefusalError } from "@tickwell/core/errors";
import { type TProperties, Type } from "typebox";

const MAX_DEPTH = 32;

export function invalid(detail: string): RefusalError {
  return new RefusalError("invalid_request", detail);
}

/** A misspelt field that was silently dropped would look like a change that had been made. */
export const strict = <Properties extends TProperties>(properties: Properties) =>
  Type.Object(properties, { additionalProperties: false });

export const whole = (minimum: number, maximum: number) => Type.Integer({ minimum, maximum });
export const wholeOrNull = (minimum: number, maximum: number) =>
  Type.Unsafe<number | null>({ type: ["integer", "null"], minimum, maximum });
export const textOrNull = (maxLength: number) => Type.Unsafe<string | null>({ type: ["string", "null"], maxLength });

/** For a body that can be left out. */
export const optionalBody = <Properties extends TProperties>(properties: Properties) =>
  Type.Unsafe<Type.Static<Type.TObject<Properties>> | null>({ ...strict(properties), type: ["object", "null"] });

/** Fields that a listing adds to a row. They are ignored, so that a row can be sent back as it came. */
export const readOnly = (names: string[]): object =>
  Object.fromEntries(names.map((name) => [name, Type.Optional(Type.Unknown())]));

/** The fields of `row` that `schemas` names. */
export function only<Row extends object, Schemas extends object>(
  row: Row,
  schemas: Schemas,
): Pick<Row, keyof Row & keyof Schemas> {
  const known = Object.entries(row).filter(([name]) => Object.hasOwn(schemas, name));
  return Object.fromEntries(known) as Pick<Row, keyof Row & keyof Schemas>;
}

/** Refuses, by its name, any text that Postgres cannot store, and nesting that nothing needs. */
export function checkText(value: unknown, name: string, depth = 0): void {
  if (typeof value === "string" && (value.includes("\0") || !value.isWellFormed())) {
    throw invalid(`Remove the NUL or the broken character from ${name}.`);
  }
  if (typeof value !== "object" || value === null) return;
  if (depth > MAX_DEPTH) throw invalid(`Nest values at most ${MAX_DEPTH} deep.`);
  for (const [field, inner] of Object.entries(value)) checkText(inner, Array.isArray(value) ? name : field, depth + 1);
}
