import { messageOf } from "@tickwell/core/errors";
import { plainDecimal } from "@tickwell/feeds";
import { Webhook } from "standardwebhooks";
import type { Arrival } from "./receiver.ts";

const PRICES_SHOWN = 6;

interface Price {
  asset: string;
  price: number;
  stale?: boolean;
  disputed?: boolean;
}

export interface Event {
  type: string;
  timestamp: string;
  data: {
    token?: string;
    sequence?: number | null;
    part?: number;
    parts?: number;
    prices?: Price[];
    unavailable?: string[];
  };
}

/** Why no secret vouches for a delivery, if none does. */
export function signatureProblem({ body, headers }: Arrival, secrets: string[]): string | undefined {
  let problem: string | undefined;
  for (const secret of secrets) {
    try {
      new Webhook(secret).verify(body, headers);
      return undefined;
    } catch (error) {
      problem = messageOf(error);
    }
  }
  return problem;
}

/** One line for a person. Throws if the body is not one of our events. */
export function summarise({ type, timestamp, data }: Event): string {
  if (!data.prices) return `${timestamp} ${type} ${JSON.stringify(data)}`;
  const { sequence, part, parts, prices, unavailable = [] } = data;
  const shown = prices
    .slice(0, PRICES_SHOWN)
    .map(
      ({ asset, price, stale, disputed }) =>
        `${asset} ${plainDecimal(price)}${stale ? " (stale)" : disputed ? " (disputed)" : ""}`,
    );
  if (prices.length > PRICES_SHOWN) shown.push(`and ${prices.length - PRICES_SHOWN} more`);
  if (unavailable.length > 0) shown.push(`no price for ${unavailable.join(" ")}`);
  return `${timestamp} ${type}${sequence ? ` #${sequence}` : ""}${part ? ` (${part}/${parts})` : ""} ${shown.join(", ")}`;
}

/** Anyone can send to the port, and must not get to steer the terminal. */
export function printable(text: string): string {
  return text.replaceAll(/[\p{C}\p{Zl}\p{Zp}]/gu, "\uFFFD");
}
