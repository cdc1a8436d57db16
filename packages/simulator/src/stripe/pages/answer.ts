import type { Answer, Call } from "../http.ts";
import { Refusal } from "../refusal.ts";
import type { Store } from "../store.ts";
import { checkoutPages } from "./checkout.ts";
import { homePages } from "./home.ts";
import { type Pages, page, problem } from "./html.ts";
import { portalPages } from "./portal.ts";

const PAGES: Pages = { ...homePages, ...checkoutPages, ...portalPages };

export function answerPage(store: Store, { method, path, form }: Call): Answer {
  const [, name, id = ""] = /^\/(?:(\w+)\/(\w+)\/?)?$/.exec(path) ?? [];
  const handler = PAGES[`${method} ${name ? `/${name}/:id` : path}`];
  if (!handler) throw new Refusal(404, "There is no such page.");
  return handler(store, id, form);
}

export function errorPage({ status, message }: Refusal): Answer {
  return page("That did not work", problem(message), status);
}
