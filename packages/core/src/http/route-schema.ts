// What a route's schema says beyond validation. The OpenAPI document is made from it, and a test holds routes to it.
import { type TSchema, Type } from "typebox";

/** Who may call a route. A login can stand in for one of its own keys, and an admin's login for the admin key. */
export type Access = "open" | "key" | "login" | "admin";

declare module "fastify" {
  interface FastifySchema {
    summary?: string;
    description?: string;
    /** One, which is the route's chapter in the reference. */
    tags?: readonly string[];
    access?: Access;
    /** Left out of the reference: a page, or a second name for a route. */
    hide?: boolean;
  }
}

/** A Date in a handler, and RFC 3339 text on the wire. */
export const Time = Type.Unsafe<Date | string>({ type: "string", format: "date-time" });

export const orNull = <Schema extends TSchema>(schema: Schema) => Type.Union([schema, Type.Null()]);
export const listOf = <Row extends TSchema>(row: Row) => Type.Object({ data: Type.Array(row) });
export const pagedListOf = <Row extends TSchema>(row: Row) =>
  Type.Object({ data: Type.Array(row), next_cursor: orNull(Type.String()) });
