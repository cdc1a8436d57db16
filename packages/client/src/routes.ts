// The types of a call, worked out from the OpenAPI document.
import type { paths } from "./api.gen.ts";

type Method = "get" | "post" | "put" | "patch" | "delete";

/** Every operation, under a name such as "GET /price". */
type Operations = {
  [Entry in {
    [Path in keyof paths]: {
      [Verb in Method]: paths[Path] extends Record<Verb, infer Operation>
        ? [`${Uppercase<Verb>} ${Path}`, Operation]
        : never;
    }[Method];
  }[keyof paths] as Entry[0]]: Entry[1];
};

export type Route = keyof Operations;

type Json<Message> = Message extends { content: { "application/json": infer Value } } ? Value : undefined;
/** A file is sent as it is. */
type Sent<Message> = Message extends { content: { "text/csv": unknown } }
  ? Blob
  : Message extends { content: { "multipart/form-data": unknown } }
    ? FormData
    : Json<Message>;
type Successes<Responses> = Responses[keyof Responses & (200 | 201 | 202 | 204)];
type Envelope = { status_code: number; endpoint: string };

/** What a route answers, without the `tbc` envelope. */
export type Answer<R extends Route> = Operations[R] extends { responses: infer Responses }
  ? Exclude<Json<Successes<Responses>>, Envelope>
  : never;

type Parameter<R extends Route, Place extends "path" | "query"> = Operations[R] extends { parameters: infer Places }
  ? NonNullable<Places[Place & keyof Places]>
  : never;

export type Query<R extends Route> = Parameter<R, "query">;
export type Body<R extends Route> = Operations[R] extends { requestBody?: infer Message }
  ? Sent<NonNullable<Message>>
  : never;

/** Forbidden if the route has no such part, and optional if all of its fields are. */
type Part<Name extends string, Value> = [Value] extends [never]
  ? { [_ in Name]?: never }
  : Record<never, never> extends Value
    ? { [_ in Name]?: Value }
    : { [_ in Name]: Value };

export interface Abortable {
  signal?: AbortSignal | undefined;
}

export type Call<R extends Route> = Part<"path", Parameter<R, "path">> &
  Part<"query", Query<R>> &
  Part<"body", Body<R>> &
  Abortable;

export type CallArguments<R extends Route> = Record<never, never> extends Call<R> ? [call?: Call<R>] : [call: Call<R>];

export type Price = Answer<"GET /price">;

/** As a stream or a webhook gives it. */
export type Signal = Row<"GET /api/v1/signals"> & { simulated: boolean };

/** The routes that answer a page at a time. */
export type PagedRoute = { [R in Route]: "next_cursor" extends keyof Answer<R> ? R : never }[Route];
export type Row<R extends Route> = Answer<R> extends { data: (infer Item)[] } ? Item : never;

/** A report's query, where its answer is read as JSON. */
export type Filters<R extends Route> = Omit<Query<R>, "format">;
