// The parts of OpenAPI 3.1 that the document uses.

export interface Schema {
  $ref?: string;
  title?: string;
  description?: string;
  examples?: unknown[];
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  pattern?: string;
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  [keyword: string]: unknown;
}

export type Content = Record<string, { schema: Schema }>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  required?: true;
  description?: string;
  schema: Schema;
}

export interface Response {
  $ref?: string;
  description?: string;
  headers?: Record<string, object>;
  content?: Content;
  /** What a stream carries, each way. OpenAPI 3.1 has no word for it. */
  "x-messages"?: Record<string, Schema>;
}

export interface Operation {
  operationId: string;
  summary?: string;
  description?: string;
  tags?: readonly string[];
  security?: Record<string, []>[];
  parameters?: Parameter[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, Response>;
  "x-access"?: string;
  "x-errors"?: string[];
}

/** By path or event, and then by method in lower case. */
export type Operations = Record<string, Record<string, Operation>>;

export interface Document {
  openapi: string;
  info: { title: string; version: string; description: string; license: object };
  servers: object[];
  tags: { name: string; description?: string }[];
  paths: Operations;
  webhooks: Operations;
  components: {
    schemas: Record<string, Schema>;
    responses: Record<string, Response>;
    headers: Record<string, object>;
    securitySchemes: Record<string, object>;
  };
  "x-errors": Record<string, object>;
}

export function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

export function sorted<Value>(record: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The last part of a `$ref`. */
export const nameIn = (ref: string): string => ref.slice(ref.lastIndexOf("/") + 1);

/** A copy, with `change` applied to each schema directly inside it. */
export function mapChildren(schema: Schema, change: (child: Schema, keyword: string) => Schema): Schema {
  return mapValues(schema, (value, keyword) => {
    const changed = (child: Schema): Schema => change(child, keyword);
    if (/^(properties|patternProperties)$/.test(keyword)) return mapValues(value as Record<string, Schema>, changed);
    if (/^(anyOf|oneOf|allOf|prefixItems)$/.test(keyword)) return (value as Schema[]).map(changed);
    return /^(items|additionalProperties)$/.test(keyword) && typeof value === "object"
      ? changed(value as Schema)
      : value;
  });
}
