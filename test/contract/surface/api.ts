// What a program that was written against one OpenAPI document would miss in a later one.
import {
  type Content,
  type Document,
  nameIn,
  type Operation,
  type Operations,
  type Response,
} from "../../../packages/openapi/src/model.ts";
import { gone, inEach } from "./breaks.ts";
import { type Direction, SchemaComparer } from "./schemas.ts";

/** Empty if the later document only adds to the earlier one. */
export function apiBreaks(before: Document, after: Document): string[] {
  const schemas = new SchemaComparer(before.components.schemas, after.components.schemas);

  const contentBreaks = (at: string, was: Content = {}, is: Content = {}, direction: Direction) =>
    inEach(at, was, is, (at, was, is) => schemas.breaks(`${at} body`, was.schema, is.schema, direction));

  function requestBreaks(at: string, was: Operation, is: Operation, direction: Direction): string[] {
    const [had, has] = [parametersOf(was), parametersOf(is)];
    const [needed, needs] = [requiredOf(was), requiredOf(is)];
    return [
      ...inEach(at, had, has, (at, was, is) => schemas.breaks(at, was.schema, is.schema, direction)),
      ...contentBreaks(`${at} request`, was.requestBody?.content, is.requestBody?.content, direction),
      ...(direction === "input"
        ? needs.filter((name) => !needed.includes(name)).map((name) => `${at} ${name} is now required`)
        : []),
    ];
  }

  function responseBreaks(at: string, frozen: Response, current: Response): string[] {
    const [was, is] = [responseIn(before, frozen), responseIn(after, current)];
    return [
      ...gone(`${at} header`, Object.keys(was.headers ?? {}), Object.keys(is.headers ?? {})),
      ...contentBreaks(at, was.content, is.content, "output"),
      ...Object.entries(was["x-messages"] ?? {}).flatMap(([sender, schema]) => {
        const [here, now] = [`${at} ${sender} message`, is["x-messages"]?.[sender]];
        return now ? schemas.breaks(here, schema, now, sender === "client" ? "input" : "output") : `${here} is gone`;
      }),
    ];
  }

  const operationBreaks = (direction: Direction) => (at: string, was: Operation, is: Operation) => [
    ...gone(`${at} operationId`, [was.operationId], [is.operationId]),
    ...gone(`${at} error code`, was["x-errors"] ?? [], is["x-errors"] ?? []),
    ...(is.security?.length ? gone(`${at} access with`, credentialsOf(was), credentialsOf(is)) : []),
    ...requestBreaks(at, was, is, direction),
    ...inEach(`${at} status`, was.responses, is.responses, responseBreaks),
  ];

  return [
    ...inEach("Route", byRoute(before.paths), byRoute(after.paths), operationBreaks("input")),
    // We send these requests, and the customer reads them.
    ...inEach("Event", byRoute(before.webhooks), byRoute(after.webhooks), operationBreaks("output")),
    ...gone("Credential", schemesOf(before), schemesOf(after)),
    // The SDK exports them by name.
    ...gone("Schema", Object.keys(before.components.schemas), Object.keys(after.components.schemas)),
  ];
}

function byRoute(operations: Operations): Record<string, Operation> {
  return Object.fromEntries(
    Object.entries(operations).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => [`${method.toUpperCase()} ${path}`, operation]),
    ),
  );
}

function parametersOf({ parameters = [] }: Operation) {
  return Object.fromEntries(parameters.map((parameter) => [`${parameter.in} parameter ${parameter.name}`, parameter]));
}

function requiredOf(operation: Operation): string[] {
  const names = Object.entries(parametersOf(operation)).flatMap(([name, { required }]) => (required ? name : []));
  return operation.requestBody?.required ? [...names, "request body"] : names;
}

function responseIn(document: Document, response: Response): Response {
  return (response.$ref && document.components.responses[nameIn(response.$ref)]) || response;
}

/** Each is one way in. */
function credentialsOf({ security = [] }: Operation): string[] {
  return (security.length > 0 ? security : [{}]).map((way) => Object.keys(way).sort().join(" and ") || "no credential");
}

function schemesOf({ components }: Document): string[] {
  return Object.entries(components.securitySchemes).map(([id, each]) => {
    const { scheme, in: place, name } = each as Record<string, string>;
    return `${id} (${scheme ?? `${place} ${name}`})`;
  });
}
