// The document as TypeScript, in the shape that openapi-typescript writes. That tool needs the compiler API of
// TypeScript 5, which 7 does not have.
import {
  type Content,
  type Document,
  nameIn,
  type Operation,
  type Operations,
  type Parameter,
  type Schema,
} from "./model.ts";

const PRIMITIVES: Record<string, string> = { integer: "number", number: "number", boolean: "boolean", null: "null" };

export function typesOf({ paths, webhooks, components }: Document): string {
  const schemas = Object.entries(components.schemas).map(([name, schema]) => `${member(name, schema, true)}`);
  return `// Made from the routes' schemas by \`npm run generate\`. Do not edit.
type Schemas = components["schemas"];

export interface components {
  schemas: {
${schemas.map((line) => `    ${line};\n`).join("")}  };
}

export interface paths {
${operationsOf(paths)}}

export interface webhooks {
${operationsOf(webhooks)}}
`;
}

function operationsOf(operations: Operations): string {
  const items = Object.entries(operations).map(([path, methods]) => {
    const lines = Object.entries(methods).map(
      ([method, operation]) => `    ${comment(operation.summary)}${method}: ${operationType(operation)};\n`,
    );
    return `  ${quoted(path)}: {\n${lines.join("")}  };\n`;
  });
  return items.join("");
}

function operationType({ parameters = [], requestBody, responses }: Operation): string {
  const places = (["path", "query"] as const).map((place) => {
    const here = parameters.filter((parameter) => parameter.in === place);
    if (here.length === 0) return `${place}?: never`;
    return `${place}${optional(here.some(({ required }) => required))}: ${braces(here.map(parameterMember))}`;
  });
  // The shared errors are left out: each is a Problem.
  const answers = Object.entries(responses).filter(([, response]) => !response.$ref);
  return braces([
    `parameters: ${braces(places)}`,
    requestBody
      ? `requestBody${optional(requestBody.required)}: ${contentType(requestBody.content)}`
      : "requestBody?: never",
    `responses: ${braces(answers.map(([status, { content }]) => `${quoted(status)}: ${contentType(content)}`))}`,
  ]);
}

/** A URL holds only text, so a parameter that is checked as digits, or as a flag, can be given as one. */
function parameterMember({ name, required, description, schema }: Parameter): string {
  const pattern = new RegExp(schema.pattern ?? "");
  const isNumber = schema.type === "string" && pattern.test("1") && !pattern.test("a");
  const wider = isNumber ? " | number" : schema.enum?.includes("true") ? " | boolean" : "";
  return `${comment(description)}${quoted(name)}${optional(required)}: ${typeOf(schema)}${wider}`;
}

function contentType(content: Content | undefined): string {
  if (!content) return "{ content?: never }";
  return `{ content: ${braces(Object.entries(content).map(([type, { schema }]) => member(type, schema, true)))} }`;
}

function typeOf(schema: Schema): string {
  if (schema.$ref) return `Schemas["${nameIn(schema.$ref)}"]`;
  if ("const" in schema) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  if (schema.allOf) return schema.allOf.map((each) => `(${typeOf(each)})`).join(" & ");
  const options = schema.anyOf ?? schema.oneOf;
  if (options && !schema.properties) return options.map(typeOf).join(" | ");
  const types = [schema.type ?? []].flat().map((type) => {
    if (type === "array") return `Array<${typeOf(schema.items ?? {})}>`;
    return type === "object" ? objectType(schema) : (PRIMITIVES[type] ?? "string");
  });
  return types.join(" | ") || "unknown";
}

function objectType({ properties, required = [], additionalProperties: more, patternProperties = {} }: Schema): string {
  const others = typeof more === "object" ? more : Object.values(patternProperties)[0];
  const record = `Record<string, ${typeOf(others ?? {})}>`;
  if (!properties) return record;
  const known = braces(Object.entries(properties).map(([name, each]) => member(name, each, required.includes(name))));
  return others || more === true ? `${known} & ${record}` : known;
}

function member(name: string, schema: Schema, isRequired: boolean): string {
  return `${comment(schema.description)}${quoted(name)}${optional(isRequired)}: ${typeOf(schema)}`;
}

const braces = (members: string[]): string => `{ ${members.join("; ")} }`;
const optional = (isRequired: boolean | undefined): string => (isRequired ? "" : "?");
const quoted = (name: string): string => (/^([a-z_]\w*|\d+)$/i.test(name) ? name : JSON.stringify(name));
const comment = (text: string | undefined): string =>
  text ? `/** ${text.replaceAll(/\s+/g, " ").replaceAll("*/", "*\\/")} */ ` : "";
