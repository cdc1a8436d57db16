import { isDeepStrictEqual } from "node:util";
import { Type } from "typebox";
import { mapChildren, nameIn, type Schema } from "./model.ts";

const ANY_NAME = Type.RecordPattern(Type.Record(Type.String(), Type.Unknown()));

/** Turns TypeBox's schemas into the document's, and keeps each named one once. */
export class Components {
  readonly schemas: Record<string, Schema> = {};
  readonly headers: Record<string, object> = {};

  /** What to write where the schema is used. */
  use(source: object): Schema {
    const { title, ...schema } = simplify(mapChildren(source as Schema, (child) => this.use(child)));
    if (title === undefined) return schema;
    this.schemas[title] ??= schema;
    const { description, ...shape } = schema;
    const { description: usual, ...known } = this.schemas[title];
    // A schema that was derived from a named one can have kept its name.
    if (!isDeepStrictEqual(shape, known)) return schema;
    return { $ref: `#/components/schemas/${title}`, ...(description !== usual && description && { description }) };
  }

  useHeader(name: string, source: object): object {
    const { description, ...schema } = this.use(source);
    const header = { description, schema };
    this.headers[name] ??= header;
    return isDeepStrictEqual(header, this.headers[name]) ? { $ref: `#/components/headers/${name}` } : header;
  }

  resolve(schema: Schema): Schema {
    return schema.$ref ? (this.schemas[nameIn(schema.$ref)] as Schema) : schema;
  }
}

/** The same meaning, in the forms that people and code generators read best. */
function simplify(schema: Schema): Schema {
  const { anyOf, patternProperties, ...rest } = schema;
  if (patternProperties?.[ANY_NAME]) return { ...rest, additionalProperties: patternProperties[ANY_NAME] };
  if (schema.enum?.every((value) => typeof value === "string")) return { type: "string", ...schema };
  if (anyOf?.every((each) => typeof each.const === "string" && !each.description))
    return { type: "string", enum: anyOf.map((each) => each.const), ...rest };

  const [value, none] = anyOf?.length === 2 ? anyOf : [];
  if (typeof value?.type !== "string" || "const" in value || none?.type !== "null") return schema;
  return { ...value, type: [value.type, "null"], ...(value.enum && { enum: [...value.enum, null] }), ...rest };
}
