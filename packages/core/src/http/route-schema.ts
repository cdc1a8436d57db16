// What a route's schema says beyond validation. The OpenAPI document is made from it, and a test holds routes to it.
import type { FastifySchema } from "fastify";
import { type TSchema, Type } from "typebox";
import type { RefusalCode } from "../errors/index.ts";

/** Who may call a route. A login can stand in for one of its own keys, and an admin's login for the admin key. */
export type Access = "open" | "key" | "login" | "admin";

declare module "fastify" {
  interface FastifySchema {
    summary?: string;
    description?: string;
    /** One, which is the route's chapter in the reference. */
    tags?: readonly string[];
    access?: Access;
    /** Keeps a route of the back office while its feature is off, since mail already sent, or another feature, depends on it. */
    evenWhenOff?: boolean;
    /** Credentials that will do in place of those that `access` names. */
    alsoAccepts?: readonly ("login" | "adminKey" | "streamSession" | "coinGeckoKey")[];
    /** Input that the handler reads and checks by itself. It is described, and nothing validates it. */
    reads?: { querystring?: TSchema; headers?: TSchema; body?: TSchema; bodyType?: string };
    /** The refusals that are this route's own. Those that follow from its access and its input are added. */
    errors?: readonly RefusalCode[];
    /** Left out of the reference: a page, or a second name for a route. */
    hide?: boolean;
  }
}

/** For a schema that is kept apart from its route. */
export type RouteSchema = FastifySchema;

/** An event that we send to a customer's server. */
export interface EventSchema {
  summary: string;
  description: string;
  tags: readonly string[];
  headers: TSchema;
  body: TSchema;
}

/** A Date in a handler, and RFC 3339 text on the wire. */
export const Time = Type.Unsafe<Date | string>({ type: "string", format: "date-time" });

export const orNull = <Schema extends TSchema>(schema: Schema) => Type.Union([schema, Type.Null()]);
export const listOf = <Row extends TSchema>(row: Row) => Type.Object({ data: Type.Array(row) });
export const pagedListOf = <Row extends TSchema>(row: Row) =>
  Type.Object({ data: Type.Array(row), next_cursor: orNull(Type.String()) });

/** A copy with more keywords. TypeBox's own marks are not enumerable, so a spread would lose them. */
function withKeywords<Schema extends TSchema>(schema: Schema, keywords: object): Schema {
  const [own, added] = [schema, keywords].map((each) => Object.getOwnPropertyDescriptors(each));
  return Object.defineProperties({}, { ...own, ...added }) as Schema;
}

/** Says what a schema means. The description is Markdown. */
export function about<Schema extends TSchema>(schema: Schema, description: string, ...examples: unknown[]): Schema {
  return withKeywords(schema, examples.length > 0 ? { description, examples } : { description });
}

/** The document holds a named schema once, among its components, and refers to it from wherever it is used. */
export function named<Schema extends TSchema>(title: string, schema: Schema): Schema {
  return withKeywords(schema, { title });
}

/** The usual kinds of field, each with its meaning and an example. */
export const field = {
  text: (description: string, ...examples: string[]) => about(Type.String(), description, ...examples),
  texts: (description: string, ...examples: string[][]) => about(Type.Array(Type.String()), description, ...examples),
  integer: (description: string, ...examples: number[]) => about(Type.Integer(), description, ...examples),
  number: (description: string, ...examples: number[]) => about(Type.Number(), description, ...examples),
  flag: (description: string, ...examples: boolean[]) => about(Type.Boolean(), description, ...examples),
  time: (description: string) => about(Time, description),
  uuid: (description: string) => Type.String({ format: "uuid", description }),
  choice: <const Value extends string>(values: readonly Value[], description: string) =>
    Type.Unsafe<Value>({ type: "string", enum: values, description }),
};

export const FeedState = field.choice(
  ["live", "connecting", "down", "misconfigured"],
  "The worst state among the exchange's connections.",
);
