import { emit } from "./events.ts";
import type { Stored } from "./objects.ts";
import { missing } from "./refusal.ts";
import type { Store } from "./store.ts";
import { cancel } from "./subscriptions.ts";

/** The one that a `customer` parameter names. Old objects still name a deleted one, but nothing new can. */
export function namedCustomer(store: Store, id: string): Stored<"customer"> {
  const customer = store.get("customer", id, "customer");
  if (customer.deleted) throw missing("customer", id, "customer");
  return customer;
}

export function deleteCustomer(store: Store, id: string): void {
  const customer = namedCustomer(store, id);
  for (const each of store.all("subscription")) {
    if (each.customer === id && each.status !== "canceled") cancel(store, each.id, "now");
  }
  emit(store, "customer.deleted", customer);
  customer.deleted = true;
}
