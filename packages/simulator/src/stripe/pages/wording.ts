import { formatMoney } from "@tickwell/core/money";
import type { Session, Stored } from "../objects.ts";
import type { Store } from "../store.ts";

export function money(amount: number, { currency }: { currency: string }): string {
  return formatMoney(amount, currency, "en");
}

export function day(seconds: number): string {
  return new Date(seconds * 1000).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
}

export function period({ recurring }: Stored<"price">): string {
  if (!recurring) return "once";
  const { interval, interval_count: count } = recurring;
  return count === 1 ? `per ${interval}` : `every ${count} ${interval}s`;
}

export function productOf(store: Store, { price }: { price: string }): Stored<"product"> {
  return store.get("product", store.get("price", price).product);
}

export function whatIsBought(store: Store, { internal }: Pick<Session | Stored<"payment_link">, "internal">): string {
  const names = internal.items.map((item) => {
    const { name } = productOf(store, item);
    return item.quantity > 1 ? `${item.quantity} × ${name}` : name;
  });
  return names.join(", ");
}
