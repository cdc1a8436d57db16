// The parts of /openapi.json that the reference reads.

export interface Schema {
  $ref?: string;
  description?: string;
  examples?: unknown[];
  type?: string | string[];
  format?: string;
  const?: unknown;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
}

type Content = Record<string, { schema: Schema }>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  required?: boolean;
  description?: string;
  schema: Schema;
}

export interface Answer {
  description?: string;
  headers?: Record<string, { description?: string; schema: Schema }>;
  content?: Content;
  "x-messages"?: { server?: Schema; client?: Schema };
}

interface Operation {
  operationId: string;
  summary?: string;
  description?: string;
  tags?: string[];
  security?: Record<string, []>[];
  parameters?: Parameter[];
  requestBody?: { content: Content };
  responses: Record<string, Answer>;
  "x-access"?: "open" | "key" | "login" | "admin";
  "x-errors"?: string[];
}

interface Document {
  info: { version: string; description: string };
  tags: { name: string; description?: string }[];
  paths: Record<string, Record<string, Operation>>;
  webhooks: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema>; securitySchemes: Record<string, { description: string }> };
  "x-errors": Record<string, { status: number; meaning: string; action: string }>;
}

/** A route, or an event. An event's method is "EVENT", and its path is its type. */
export interface Entry extends Operation {
  method: string;
  path: string;
}

interface Chapter {
  name: string;
  description?: string;
  entries: Entry[];
}

export interface Reference extends Pick<Document, "info" | "components"> {
  chapters: Chapter[];
  errors: Document["x-errors"];
}

export function readReference(json: unknown): Reference {
  const document = resolved(json, json) as Document;
  const entriesOf = (operations: Document["paths"], kind?: string): Entry[] =>
    Object.entries(operations).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        ...operation,
        path,
        method: kind ?? method.toUpperCase(),
      })),
    );
  const entries = [...entriesOf(document.paths), ...entriesOf(document.webhooks, "EVENT")];
  const chapters = document.tags.map((tag) => ({
    ...tag,
    entries: entries.filter(({ tags }) => tags?.[0] === tag.name),
  }));
  return { info: document.info, components: document.components, chapters, errors: document["x-errors"] };
}

/** A copy with what each `$ref` points to beside it. No schema of ours holds itself. */
function resolved(value: unknown, root: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((each) => resolved(each, root));
  const steps = "$ref" in value ? String(value.$ref).split("/").slice(1) : undefined;
  const target = steps?.reduce((place, step) => Object(place)[step], root);
  return Object.fromEntries(
    Object.entries({ ...Object(target), ...value }).map(([key, each]) => [key, resolved(each, root)]),
  );
}

export function bodyOf({ requestBody }: Entry): Schema | undefined {
  return requestBody?.content["application/json"]?.schema;
}

/** How a route takes a file, if it does: as the whole body, or as the field `file` of a form. */
export function uploadOf({ requestBody }: Entry): "body" | "form" | undefined {
  const { content = {} } = requestBody ?? {};
  return "multipart/form-data" in content ? "form" : "text/csv" in content ? "body" : undefined;
}

/** Whether each word that was typed is somewhere in the texts. */
export function matches(search: string, ...texts: (string | undefined)[]): boolean {
  const haystack = texts.join(" ").toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}
