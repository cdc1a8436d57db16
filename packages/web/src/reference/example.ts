import type { Schema } from "./document.ts";

const BY_FORMAT: Record<string, string> = {
  "date-time": "2026-08-09T21:05:42.514Z",
  uuid: "0b7e3f6c-1d2a-4e5f-8a9b-0c1d2e3f4a5b",
};

/** A value that fits the schema, made of its fields' examples. An optional field with none is left out. */
function exampleOf(schema: Schema): unknown {
  if (schema.examples?.length) return schema.examples[0];
  if ("const" in schema) return schema.const;
  if (schema.enum) return schema.enum[0];
  if (schema.anyOf?.[0]) return exampleOf(schema.anyOf[0]);
  const types = [schema.type].flat();
  switch (types[0]) {
    case "object":
      return objectExample(schema);
    case "array":
      return schema.items ? [exampleOf(schema.items)] : [];
    case "boolean":
      return true;
    case "integer":
    case "number":
      return schema.minimum ?? 0;
    case "string":
      return BY_FORMAT[schema.format ?? ""] ?? (types.includes("null") ? null : "…");
    default:
      return null;
  }
}

function objectExample({ properties = {}, required = [], additionalProperties: others }: Schema): object {
  if (typeof others === "object" && others.type) return { name: exampleOf(others) };
  const shown = Object.entries(properties).filter(([name, { examples }]) => required.includes(name) || examples);
  return Object.fromEntries(shown.map(([name, field]) => [name, exampleOf(field)]));
}

export const exampleText = (schema: Schema): string => JSON.stringify(exampleOf(schema), null, 2);
