import type { RefusalCode } from "../errors/index.ts";
import type { ApiKey } from "../keys/index.ts";
import type { Metrics, Tally } from "../telemetry/index.ts";

export type Transport = "http" | "udp";

/** One price in an answer. */
export interface ServedPrice {
  readonly asset: string;
  readonly price: number;
  readonly source: string;
  readonly cached: boolean;
  readonly ageSeconds: number;
  readonly latencyMs: number;
}

/** One answer to a known key. */
export interface Usage {
  key: ApiKey;
  timeMs: number;
  transport: Transport;
  address: string;
  queryType: "price" | "prices";
  /** Only "success" spends quota. */
  outcome: "success" | RefusalCode;
  prices: readonly ServedPrice[];
}

/** Every answer to a known key, on every transport, is recorded here before it is sent. */
export interface Meter {
  record(usage: Usage): void;
}

/** Counts answers for `/metrics`. */
export function countingMeter(metrics: Metrics): Meter {
  const answers = metrics.counter("answers_total", "Price requests of known keys", ["transport", "outcome"]);
  const tallies: Record<Transport, Partial<Record<Usage["outcome"], Tally>>> = { http: {}, udp: {} };
  return {
    record({ transport, outcome }) {
      const byOutcome = tallies[transport];
      byOutcome[outcome] ??= answers(transport, outcome);
      byOutcome[outcome].count++;
    },
  };
}
