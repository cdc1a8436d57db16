import { type Market, plainDecimal } from "@tickwell/feeds";

export const SAMPLE_MS = 15_000;
/** A quarter of an hour. Past this many, the oldest is dropped. */
const MAX_SAMPLES = 61;

export interface Sample {
  timeMs: number;
  /** Only those that were neither stale nor disputed. */
  prices: Map<string, number>;
}

/** The prices that this node has seen lately. It starts empty, and is lost on a restart. */
export class History {
  /** Oldest first. It is replaced and never changed, so a snapshot can keep it. */
  samples: readonly Sample[] = [];

  sample(market: Market, timeMs: number): void {
    const prices = new Map<string, number>();
    for (const asset of market.catalog.assets.keys()) {
      const quote = market.peek(asset, timeMs);
      if (quote && !quote.stale && !quote.disputed) prices.set(asset, quote.price);
    }
    // A clock that was set back must not put the samples out of order.
    const earlier = this.samples.filter((sample) => sample.timeMs < timeMs);
    this.samples = [...earlier, { timeMs, prices }].slice(-MAX_SAMPLES);
  }
}

export function sparklinesJson(samples: readonly Sample[], assets: Iterable<string>): string {
  const times = JSON.stringify(samples.map(({ timeMs }) => new Date(timeMs)));
  const lines = Array.from(assets, (asset) => {
    const points = samples.map(({ prices }) => priceJson(prices.get(asset)));
    return `{"asset":"${asset}","prices":[${points}]}`;
  });
  return `{"times":${times},"data":[${lines}]}`;
}

export function priceJson(price: number | undefined): string {
  return price === undefined ? "null" : plainDecimal(price);
}
