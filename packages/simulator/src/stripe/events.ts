import { isDeepStrictEqual } from "node:util";
import { API_VERSION, type Stored, type StripeEvent } from "./objects.ts";
import { show } from "./show.ts";
import { newId, type Store } from "./store.ts";

/** Beyond this the oldest event is forgotten, delivered or not. */
const MAX_EVENTS = 10_000;

/** Records an event with a copy of the object as it is now, and queues it for each endpoint that wants it. */
export function emit(store: Store, type: string, object: Stored, previous?: Record<string, unknown>): void {
  const endpoints = store
    .all("webhook_endpoint")
    .filter(({ status }) => status === "enabled")
    .filter(({ enabled_events }) => enabled_events.includes(type) || enabled_events.includes("*"));
  const event: StripeEvent = {
    id: newId("evt"),
    object: "event",
    api_version: API_VERSION,
    created: store.now(),
    type,
    data: { object: show(store, object), ...(previous && { previous_attributes: previous }) },
    livemode: false,
    pending_webhooks: endpoints.length,
    request: { id: null, idempotency_key: null },
  };
  store.events.push(event);
  for (const { id } of endpoints) store.deliveries.push({ event: event.id, endpoint: id, attempts: 0, dueAtMs: 0 });
  if (store.events.length > MAX_EVENTS) {
    const forgotten = store.events.shift();
    store.deliveries = store.deliveries.filter((delivery) => delivery.event !== forgotten?.id);
  }
}

/** Runs `alter` and, if the object is any different for it, emits an event that holds the former values. */
export function emitChange(store: Store, type: string, object: Stored, alter: () => void): void {
  const before = show(store, object);
  alter();
  const after = show(store, object);
  const changed = Object.entries(before).filter(([name, value]) => !isDeepStrictEqual(value, after[name]));
  if (changed.length > 0) emit(store, type, object, Object.fromEntries(changed));
}
