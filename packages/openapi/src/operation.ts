import { STATUS_CODES } from "node:http";
import { type RefusalCode, statusOf } from "@tickwell/core/errors";
import type { EventSchema } from "@tickwell/core/http";
import type { Components } from "./components.ts";
import { ERRORS, responseName } from "./errors.ts";
import { type Content, mapValues, type Operation, type Parameter, type Response, type Schema } from "./model.ts";
import type { Route } from "./routes.ts";
import { ACCESS_ERRORS, securityOf } from "./security.ts";

const WITHOUT_BODY = /^(101|204|3..)$/;

/** A route's response: the schema of its JSON or, where there is more to say, these. */
interface Answer extends Schema {
  headers?: Record<string, Schema>;
  content?: Content;
  messages?: Record<string, Schema>;
}

export function describeRoute(route: Route, components: Components): Operation {
  const { method, path, schema } = route;
  const { summary, description, tags, access, reads } = schema;
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = ""]) => name);
  const declared = (schema.params as Schema | undefined)?.properties;
  const params = Object.fromEntries(inPath.map((name) => [name, declared?.[name] ?? { type: "string" }]));
  const parameters = [
    ...parametersIn("path", { properties: params, required: inPath }, components),
    ...parametersIn("query", reads?.querystring ?? schema.querystring, components),
    ...parametersIn("header", reads?.headers ?? schema.headers, components),
  ];
  const body = reads?.body ?? schema.body;

  const answers = mapValues((schema.response ?? {}) as Record<string, Answer>, (answer, status) =>
    describeAnswer(answer, status, components),
  );
  // Such a route keeps another API's error shapes.
  const hasOwnErrors = Object.keys(answers).some((status) => /^(4|default)/.test(status));
  const errors = hasOwnErrors ? [] : errorsOf(route, parameters.length > 0 || body !== undefined);
  const refusals = errors
    .map((code) => statusOf(code) as number)
    .map((status) => [status, refer(responseName(status))]);

  return {
    operationId: camelCase(`${method.toLowerCase()} ${path.replaceAll("{", "by ")}`),
    ...{ summary, description, tags, "x-access": access, security: securityOf(schema) },
    ...(parameters.length > 0 && { parameters }),
    ...(body !== undefined && { requestBody: describeBody(body as Schema, components, reads?.bodyType) }),
    responses: {
      ...Object.fromEntries(refusals),
      default: refer("Problem"),
      ...Object.fromEntries(Object.entries(answers).map(([status, each]) => [status.replace("xx", "XX"), each])),
    },
    "x-errors": errors,
  };
}

export function describeEvent(type: string, event: EventSchema, components: Components): Operation {
  const { headers, body, ...words } = event;
  return {
    operationId: camelCase(`on ${type}`),
    ...words,
    security: [],
    parameters: parametersIn("header", headers, components),
    requestBody: describeBody(body as Schema, components),
    responses: { "2XX": { description: "You have it. Any other status, a redirect too, is a failure." } },
  };
}

function errorsOf({ path, schema }: Route, takesInput: boolean): RefusalCode[] {
  const codes = new Set<string>([...ACCESS_ERRORS[schema.access ?? "open"], ...(schema.errors ?? [])]);
  if (takesInput) codes.add("invalid_request");
  if (path.includes("{")) codes.add("not_found");
  return Object.keys(ERRORS).filter((code) => codes.has(code)) as RefusalCode[];
}

function parametersIn(place: Parameter["in"], source: unknown, components: Components): Parameter[] {
  const { properties = {}, required = [] } = (source ?? {}) as Schema;
  return Object.entries(properties).map(([name, property]) => {
    const { description, ...schema } = components.use(property);
    return { name, in: place, ...(required.includes(name) && { required: true }), description, schema };
  });
}

function describeBody(source: Schema, components: Components, media = "application/json"): Operation["requestBody"] {
  const schema = components.use(source);
  // Fastify validates a missing body as null.
  const options = [components.resolve(schema), ...(schema.anyOf ?? [])];
  const required = !options.some(({ type }) => [type].flat().includes("null"));
  return { required, content: { [media]: { schema } } };
}

function describeAnswer(answer: Answer, status: string, components: Components): Response {
  const { headers, content, messages, description = STATUS_CODES[status] ?? "An error." } = answer;
  const { description: _, ...shape } = answer;
  const json = WITHOUT_BODY.test(status)
    ? undefined
    : { "application/json": { schema: answer.title ? answer : shape } };
  const bodies = content ?? json;
  return {
    description,
    headers: headers && mapValues(headers, (header, name) => components.useHeader(name, header)),
    content: bodies && mapValues(bodies, ({ schema }) => ({ schema: components.use(schema) })),
    "x-messages": messages && mapValues(messages, (message) => components.use(message)),
  };
}

const refer = (name: string): Response => ({ $ref: `#/components/responses/${name}` });

function camelCase(words: string): string {
  return words.replaceAll(/[^a-z0-9]+(.?)/gi, (_match, first: string) => first.toUpperCase());
}
