import { createHash } from "node:crypto";
import type { Answer, Call } from "../http.ts";
import { Refusal } from "../refusal.ts";
import { checkExpansion, expand, listOf, show } from "../show.ts";
import type { Store } from "../store.ts";
import { billingRoutes } from "./billing.ts";
import { catalogRoutes } from "./catalog.ts";
import { list, nest, text, textUpTo } from "./params.ts";
import { portalRoutes } from "./portal.ts";
import type { Routes } from "./route.ts";
import { sellingRoutes } from "./selling.ts";
import { webhookRoutes } from "./webhooks.ts";

/** Beyond this the oldest idempotency key is forgotten. */
const MAX_REPLAYS = 1000;

const ROUTES: Routes = { ...catalogRoutes, ...sellingRoutes, ...portalRoutes, ...billingRoutes, ...webhookRoutes };
const PATTERNS = Object.entries(ROUTES).map(([name, route]) => ({
  pattern: new RegExp(`^${name.replace(" ", " /v1").replace(":id", "([^/]+)")}$`),
  route,
}));

export interface Secrets {
  secretKey: string;
  webhookSecret: string;
}

function json(status: number, body: string, headers: Record<string, string> = {}): Answer {
  return { status, body, headers: { "content-type": "application/json", ...headers } };
}

export function apiError({ status, message, details }: Refusal): Answer {
  return json(status, JSON.stringify({ error: { message, ...details } }), { "stripe-should-retry": "false" });
}

function run(store: Store, { method, path, form }: Call, webhookSecret: string): string {
  const { expand: asked, ...params } = nest(form);
  const paths = asked === undefined ? [] : list(text, 20)(asked, "expand");
  paths.forEach(checkExpansion);
  for (const { pattern, route } of PATTERNS) {
    const match = pattern.exec(`${method} ${path}`);
    if (!match) continue;
    const result = route({ store, params, id: match[1] ?? "", webhookSecret });
    if ("id" in result) return JSON.stringify(expand(store, show(store, result), paths));
    const data = result.data.map((each) => (each.object === "event" ? structuredClone(each) : show(store, each)));
    return JSON.stringify(expand(store, listOf(data, path, result.has_more), paths));
  }
  throw new Refusal(
    404,
    `Unrecognized request URL (${method}: ${path}). The stand-in has only a part of Stripe's API.`,
  );
}

export function answerApi(store: Store, call: Call, { secretKey, webhookSecret }: Secrets): Answer {
  const { method, path, form, headers } = call;
  if (headers.authorization !== `Bearer ${secretKey}`) throw new Refusal(401, "Invalid API Key provided.");
  const work = () => run(store, call, webhookSecret);
  if (method === "GET") return json(200, work());
  if (method !== "POST" || !headers["idempotency-key"]) return json(200, store.change(work));

  const key = textUpTo(255)(String(headers["idempotency-key"]), "Idempotency-Key");
  const fields = [...form].map((field) => JSON.stringify(field)).sort();
  const request = createHash("sha256").update(`${path} ${fields}`).digest("hex");
  const replay = store.replays.find((earlier) => earlier.key === key);
  if (replay?.request === request) {
    const answer = replay.answer.replaceAll(`"${replay.origin}/`, `"${store.origin}/`);
    return json(200, answer, { "idempotent-replayed": "true" });
  }
  if (replay)
    throw new Refusal(400, "This idempotency key was used with other parameters.", { type: "idempotency_error" });
  return store.change(() => {
    const answer = work();
    if (store.replays.push({ key, request, answer, origin: store.origin }) > MAX_REPLAYS) store.replays.shift();
    return json(200, answer);
  });
}
