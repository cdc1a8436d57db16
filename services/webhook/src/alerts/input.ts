import { orThrow, RefusalError } from "@tickwell/core/errors";
import { about, field } from "@tickwell/core/http";
import type { Market } from "@tickwell/feeds";
import { type Static, Type } from "typebox";
import { readHttpsTarget, type Target } from "../targets/target.ts";
import type { Alert } from "./alert-index.ts";

const PRICES = { min: 1e-18, max: 1e15 };

export const NewAlert = Type.Object({
  ticker: field.text("A ticker or a name, with an exchange in `/assets`.", "BTC"),
  target_price: about(
    Type.Unsafe<number | string>({ type: ["number", "string"], maxLength: 100 }),
    "In US dollars.",
    70000,
  ),
  condition: field.text("`gt` for a price above the target, or `lt` for one below.", "gt"),
  webhook_url: field.text("HTTPS, on a public address.", "https://example.com/hooks/alerts"),
});

export interface Order extends Pick<Alert, "ticker" | "condition" | "target_price"> {
  target: Target;
}

export function readOrder(body: Static<typeof NewAlert>, market: Market): Order {
  const condition = body.condition.trim().toLowerCase();
  if (condition !== "gt" && condition !== "lt")
    throw new RefusalError("invalid_request", 'condition must be "gt", for above the target, or "lt", for below it.');
  return {
    ticker: orThrow(market.listedAsset(body.ticker)),
    condition,
    target_price: readPrice(body.target_price),
    target: readHttpsTarget("webhook_url", body.webhook_url),
  };
}

function readPrice(typed: number | string): number {
  const text = String(typed)
    .trim()
    .replace(/^\$\s*/, "");
  // 70,000 is seventy in much of the world.
  if (text.includes(","))
    throw new RefusalError("invalid_request", "A comma in target_price can be read two ways. Write it as 70000.5.");
  const price = /^(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : 0;
  if (price >= PRICES.min && price <= PRICES.max) return price;
  throw new RefusalError("invalid_request", "target_price must be a number of US dollars, from 1e-18 to 1e15.");
}
