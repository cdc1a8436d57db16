import type { Tickwell } from "@tickwell/client";
import { printable } from "../listen/events.ts";
import { aligned, cellsOf, jsonLine } from "./format.ts";

const CAUSES: Record<string, string> = {
  unknown_asset: "no exchange that is asked has it",
  price_unavailable: "it has no recent trade",
  invalid_request: "it is not a ticker or a name, or not a price in USD",
};

/** One request, however many assets. Those without a price are named on standard error, and fail the command. */
export async function printPrices(client: Tickwell, assets: string[], json: boolean): Promise<void> {
  // The refusal of a single asset says more, such as what may have been meant.
  const { data, errors } =
    assets.length === 1 ? { data: [await client.price(String(assets))], errors: [] } : await client.prices(assets);
  const lines = json ? data.map(jsonLine) : aligned(data.map((price) => cellsOf(price, price.cache_age_seconds)));
  for (const line of lines) console.log(line);
  for (const { asset, code } of errors) console.error(printable(`No price for ${asset}: ${CAUSES[code] ?? code}.`));
  if (errors.length > 0) process.exitCode = 1;
}
