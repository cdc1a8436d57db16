import { isDeepStrictEqual } from "node:util";
import type { Clock } from "@tickwell/core/clock";
import type { Logger, Metrics } from "@tickwell/core/telemetry";
import type { Trade } from "../book/trade.ts";
import type { Exchange } from "../catalog/catalog.ts";
import { Connection, type SizeListener } from "./connection.ts";
import { type FeedTallies, feedCounters } from "./frame-reader.ts";
import { Pace } from "./pace.ts";
import { chunks } from "./subscriber.ts";

/** Between the connections of one exchange. The strictest allows three a second. */
const CONNECT_GAP_MS = 500;

export interface FeedStatus {
  /** The worst state among the exchange's connections. */
  status: Connection["status"];
  lastTradeAtMs: number | undefined;
  refusedSymbols: string[];
}

interface Dependencies {
  clock: Clock;
  log: Logger;
  metrics: Metrics;
  onTrade(trade: Trade, receivedAtMs: number): void;
  sizeListeners: SizeListener[];
  expectSilence: boolean;
}

/** The connections to all exchanges. */
export class Streams {
  readonly #dependencies: Dependencies;
  readonly #talliesOf: (exchange: string) => FeedTallies;
  readonly #running = new Map<string, { exchange: Exchange; connections: Connection[] }>();

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    this.#talliesOf = feedCounters(dependencies.metrics);
    dependencies.metrics.gauge("feed_live", "1 while a feed delivers trades", ["exchange"], () =>
      [...this.#running.keys()].map((exchange) => [{ exchange }, Number(this.statusOf(exchange).status === "live")]),
    );
  }

  /** Runs exactly these exchanges. One whose row and listings are unchanged keeps its connections. */
  apply(exchanges: Exchange[]): void {
    for (const [name, { exchange, connections }] of this.#running) {
      if (exchanges.some((wanted) => isSame(wanted, exchange))) continue;
      for (const connection of connections) connection.stop();
      this.#running.delete(name);
    }
    for (const exchange of exchanges) {
      if (!this.#running.has(exchange.name)) {
        this.#running.set(exchange.name, { exchange, connections: this.#connect(exchange) });
      }
    }
  }

  statusOf(name: string): FeedStatus {
    const connections = this.#running.get(name)?.connections ?? [];
    const any = (status: Connection["status"]): boolean => connections.some((each) => each.status === status);
    return {
      status: any("down") || connections.length === 0 ? "down" : any("connecting") ? "connecting" : "live",
      lastTradeAtMs: Math.max(0, ...connections.map((connection) => connection.lastTradeAtMs)) || undefined,
      refusedSymbols: connections.flatMap((connection) => connection.refusedSymbols),
    };
  }

  #connect({ name, protocol, listings }: Exchange): Connection[] {
    const log = this.#dependencies.log.child({ exchange: name });
    const pace = new Pace(protocol.row.message_gap_ms, this.#dependencies.clock);
    const context = { ...this.#dependencies, log, pace, tallies: this.#talliesOf(name) };
    return chunks(listings, protocol.row.symbols_per_connection).map(
      (share, index) => new Connection(protocol, share, index * CONNECT_GAP_MS, context),
    );
  }
}

function isSame(a: Exchange, b: Exchange): boolean {
  // Notes, names and times change nothing on the wire.
  const wire = ({ protocol, listings }: Exchange): object => ({
    row: { ...protocol.row, notes: null, display_name: null, updated_at: null },
    listings,
  });
  return isDeepStrictEqual(wire(a), wire(b));
}
