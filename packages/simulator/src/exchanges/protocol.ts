import type { Address, Reply } from "../loopback.ts";
import type { Book, Trade } from "../market/book.ts";
import type { Connection } from "./connection.ts";
import type { Limit, Limiter } from "./limiter.ts";

/** Everything that differs between exchanges. */
export interface Protocol {
  socketPath: RegExp;
  /** Trades kept per symbol for the snapshot on subscribe. */
  historyLength?: number;
  connectionLimit?: Limit;
  /** A connection that was sent nothing for this long is closed. */
  idleMs?: number;
  open(connection: Connection, venue: VenueView, address: Address): Session;
  rest: {
    limit: Limit;
    weight?(address: Address): number;
    overLimit: Reply;
    /** How it says that the fault is its own. By default, a 503 page. */
    busy?: Reply;
    /** By default, a 403 page. */
    banned?: Reply;
    /** Undefined for a path the exchange does not have. */
    answer(address: Address, venue: VenueView): Reply | undefined;
  };
}

/** One client's conversation with an exchange. */
export interface Session {
  receive(text: string): void;
  /** The trades of one order, oldest first. */
  sendTrades(symbol: string, trades: Trade[]): void;
  /** Without this, a restart is a close with code 1012. */
  announceRestart?(): void;
}

/** What a protocol may ask of its venue. */
export interface VenueView {
  now(): number;
  /** For limits per IP address: on loopback, all clients share one. */
  readonly limiter: Limiter;
  countViolation(): void;
  /** Undefined when unknown or delisted. */
  book(symbol: string): Book | undefined;
  books(options?: { withDelisted: boolean }): Book[];
  /** Recent trades, oldest first; undefined while the venue is quiet. */
  snapshot(symbol: string): Trade[] | undefined;
}
