import type { Market } from "@tickwell/feeds";
import { quotedSize } from "../delivery/datagrams.ts";
import { eventBody, type WebhookEvent } from "../delivery/event.ts";

export const PRICES_UPDATED = "prices.updated";

/** Both hold JSON. */
interface Content {
  prices: string[];
  unavailable: string[];
}

export interface PriceEventOptions {
  id: string;
  type: string;
  /** Null for a test. */
  sequence: number | null;
  assets: string[];
  nowMs: number;
}

/** The prices as memory has them. An asset with no recent trade is named in `unavailable`. */
export function priceEvent(market: Pick<Market, "latest">, options: PriceEventOptions): WebhookEvent {
  const { id, type, sequence, assets, nowMs } = options;
  const content: Content = { prices: [], unavailable: [] };
  for (const asset of assets) {
    const quote = market.latest(asset, nowMs);
    if (quote) content.prices.push(quote.readAt(nowMs).json);
    else content.unavailable.push(JSON.stringify(asset));
  }
  const bodyOf = ({ prices, unavailable }: Content, place: string): string =>
    eventBody(type, nowMs, `{"sequence":${sequence},${place}"prices":[${prices}],"unavailable":[${unavailable}]}`);
  const placeOf = (part: number, parts: number): string => `"part":${part},"parts":${parts},`;

  return {
    id,
    body: bodyOf(content, ""),
    split(room) {
      const frame = quotedSize(bodyOf({ prices: [], unavailable: [] }, placeOf(9999, 9999)));
      const parts = pack(content, room - frame);
      return parts.map((part, index) => bodyOf(part, placeOf(index + 1, parts.length)));
    },
  };
}

function pack(content: Content, room: number): Content[] {
  let part: Content = { prices: [], unavailable: [] };
  const parts = [part];
  let used = 0;
  for (const list of ["prices", "unavailable"] as const) {
    for (const item of content[list]) {
      const size = quotedSize(item) + 1;
      if (used > 0 && used + size > room) {
        part = { prices: [], unavailable: [] };
        parts.push(part);
        used = 0;
      }
      part[list].push(item);
      used += size;
    }
  }
  return parts;
}
