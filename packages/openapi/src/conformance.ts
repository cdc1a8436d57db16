import { Ajv2020, type ValidateFunction } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { type Document, mapChildren, mapValues, nameIn, type Response, type Schema } from "./model.ts";

export interface Answer {
  method: string;
  path: string;
  status: number;
  contentType: string | null;
  /** Parsed, if it is JSON. */
  body: unknown;
}

/** The document leaves room for new fields. Our own answers get none: each must be described. */
function closed(schema: Schema, keyword?: string): Schema {
  const copy = mapChildren(schema, closed);
  if (copy.$ref) return { $ref: nameIn(copy.$ref) };
  if (copy.allOf) return { unevaluatedProperties: false, ...copy };
  return copy.properties && keyword !== "allOf" ? { additionalProperties: false, ...copy } : copy;
}

/** Holds real answers to the document. A validator is compiled when it is first needed. */
export class Conformance {
  readonly #document: Document;
  readonly #ajv = new Ajv2020({ strict: false, validateSchema: false, inlineRefs: false, code: { optimize: false } });
  readonly #validators = new Map<Schema, ValidateFunction>();
  readonly #patterns: Record<string, RegExp>;

  constructor(document: Document) {
    this.#document = document;
    addFormats.default(this.#ajv);
    for (const [name, schema] of Object.entries(document.components.schemas)) this.#ajv.addSchema(closed(schema), name);
    this.#patterns = mapValues(document.paths, (_, path) => new RegExp(`^${path.replaceAll(/\{\w+\}/g, "[^/]+")}/?$`));
  }

  /** How an answer departs from the document, if it does. A route that is not in it is no concern of ours. */
  faultOf({ method, path, status, contentType, body }: Answer): string | undefined {
    const { paths, components } = this.#document;
    const verb = method.toLowerCase();
    const route = [path, ...Object.keys(paths)].find((each) => paths[each]?.[verb] && this.#patterns[each]?.test(path));
    const responses = route && paths[route]?.[verb]?.responses;
    if (!responses) return undefined;

    const fallback = status >= 400 ? responses.default : undefined;
    const found = responses[status] ?? responses[`${String(status)[0]}XX`] ?? fallback;
    const response = found?.$ref ? components.responses[nameIn(found.$ref)] : found;
    const fault = response ? this.#contentFault(response, contentType, body) : "that status is not described";
    return fault && `${method} ${route} answered ${status}, but ${fault}.`;
  }

  /** For an event, or a stream's message. */
  valueFault(schema: Schema, value: unknown): string | undefined {
    const validate = this.#validators.get(schema) ?? this.#ajv.compile(closed(schema));
    this.#validators.set(schema, validate);
    if (validate(value)) return undefined;
    const faults = validate.errors?.map(({ instancePath, message, params }) =>
      [`body${instancePath}`, message, params.additionalProperty].filter(Boolean).join(" "),
    );
    return faults?.join(", or ");
  }

  #contentFault({ content }: Response, contentType: string | null, body: unknown): string | undefined {
    const type = contentType?.split(";")[0];
    if (!content && type === undefined) return undefined;
    const schema = content?.[type ?? ""]?.schema;
    if (!schema) return `its type, ${type}, is not described`;
    return type?.endsWith("json") ? this.valueFault(schema, body) : undefined;
  }
}
