import type { Kind, Stored, StripeEvent } from "../objects.ts";
import { missing } from "../refusal.ts";
import type { Store } from "../store.ts";
import { integer, shape, type Tree, text, type Values } from "./params.ts";

interface Request {
  store: Store;
  params: Tree;
  /** The `:id` of the path. */
  id: string;
  webhookSecret: string;
}

export interface Page {
  data: (Stored | StripeEvent)[];
  has_more: boolean;
}

export type Route = (request: Request) => Stored | Page;

/** By method and path below `/v1`, as in `GET /prices/:id`. */
export type Routes = Record<string, Route>;

export const PAGING = { limit: integer(1, 100), starting_after: text };

/** One page, newest first, of those that `keep` accepts. */
export function page<T extends Stored | StripeEvent>(
  oldestFirst: T[],
  { limit = 10, starting_after: cursor }: Values<typeof PAGING>,
  keep: (object: T) => boolean = () => true,
): Page {
  const end = cursor === undefined ? oldestFirst.length : oldestFirst.findIndex(({ id }) => id === cursor);
  if (end < 0) throw missing("object", String(cursor), "starting_after");
  const kept = oldestFirst.slice(0, end).filter(keep).reverse();
  return { data: kept.slice(0, limit), has_more: kept.length > limit };
}

/** A filter that was not given lets everything through. */
export function fits<T>(filter: T | undefined, value: T): boolean {
  return filter === undefined || filter === value;
}

export function retrieve(kind: Kind): Route {
  return ({ store, params, id }) => {
    shape({})(params);
    return store.get(kind, id);
  };
}
