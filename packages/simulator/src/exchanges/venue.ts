import { type Address, errorPage, type Reply, type Routes } from "../loopback.ts";
import { Book, type Trade } from "../market/book.ts";
import type { Market } from "../market/market.ts";
import { Connection } from "./connection.ts";
import { Limiter } from "./limiter.ts";
import type { Protocol, Session, VenueView } from "./protocol.ts";

export interface VenueStats {
  /** Accepted since the start. */
  connections: number;
  open: number;
  restRequests: number;
  /** How often a client broke a WebSocket or REST limit. */
  limitViolations: number;
}

export type RestTrouble = "down" | "busy" | "banned";

export interface VenueControl {
  /** Acks, pongs and heartbeats go on; trades and snapshots stop, and REST keeps the last price. */
  goQuiet(): void;
  resume(): void;
  disconnect(): void;
  announceRestart(): void;
  delist(symbol: string): void;
  /** One trade at exactly this price, also when quiet or mispriced. */
  print(symbol: string, price: number, options?: { timeMs?: number }): void;
  /** Multiplies the symbol's market trades by `factor`; 1 ends it. */
  misprice(symbol: string, factor: number): void;
  sendRaw(frame: string): void;
  setRestDown(down: boolean): void;
  /** Every REST request gets the exchange's own answer for it. Undefined ends it. */
  setRestTrouble(trouble: RestTrouble | undefined): void;
  subscribed(): string[];
  /** How many connections have subscribed to it. */
  subscribers(symbol: string): number;
  stats(): VenueStats;
}

export interface VenueOptions {
  name: string;
  protocol: Protocol;
  market: Market;
  /** False when only printed trades happen. */
  trading: boolean;
  now: () => number;
}

function requirePositive(name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) throw new RangeError(`${name} must be a positive number, not ${value}`);
}

/** One exchange: its books, its clients and the faults a test has switched on. */
export class Venue implements VenueControl, VenueView, Routes {
  readonly now: () => number;
  readonly limiter: Limiter;
  readonly #options: VenueOptions;
  readonly #books = new Map<string, Book>();
  readonly #sessions = new Map<Connection, Session>();
  readonly #counts = { connections: 0, restRequests: 0, limitViolations: 0 };
  #quiet = false;
  #restTrouble: RestTrouble | undefined;

  constructor(options: VenueOptions) {
    this.#options = options;
    this.now = options.now;
    this.limiter = new Limiter(options.now, () => this.countViolation());
  }

  /** Returns the new book, or undefined if the symbol was listed before. */
  list(asset: string, symbol: string): Book | undefined {
    if (this.#books.has(symbol)) return undefined;
    const { name: exchange, protocol, market, trading } = this.#options;
    const nowMs = this.now();
    const book = new Book(market, { exchange, asset, symbol, historyLength: protocol.historyLength ?? 0, nowMs });
    if (trading) book.backfill(nowMs);
    this.#books.set(symbol, book);
    return book;
  }

  /** Places one market order and returns how many trades it made. */
  trade(book: Book): number {
    if (this.#quiet || book.delisted) return 0;
    const trades = book.trade(this.now());
    this.#publish(book.symbol, trades);
    return trades.length;
  }

  tick(): void {
    const { protocol, trading } = this.#options;
    for (const connection of this.#openConnections()) {
      connection.runDueTimers();
      if (trading && !this.#quiet) {
        for (const symbol of connection.awaitingFirstTrade) this.trade(this.#listed(symbol));
        connection.awaitingFirstTrade.clear();
      }
      if (this.now() - connection.lastSentMs >= (protocol.idleMs ?? Infinity)) connection.close(1000, "idle");
    }
  }

  get(address: Address): Reply | undefined {
    const { rest } = this.#options.protocol;
    this.#counts.restRequests++;
    const admitted = this.limiter.admit(rest.limit, rest.weight?.(address));
    if (this.#restTrouble === "down") return errorPage(503);
    if (this.#restTrouble === "busy") return rest.busy ?? errorPage(503);
    if (this.#restTrouble === "banned") return rest.banned ?? errorPage(403);
    const reply = rest.answer(address, this);
    return reply && (admitted ? reply : rest.overLimit);
  }

  upgrade(address: Address): ReturnType<Routes["upgrade"]> {
    const { protocol } = this.#options;
    if (!protocol.socketPath.test(address.path)) return 404;
    if (protocol.connectionLimit && !this.limiter.admit(protocol.connectionLimit)) return 429;
    return (socket, transport) => {
      const connection = new Connection(socket, transport, this);
      const session = protocol.open(connection, this, address);
      this.#counts.connections++;
      this.#sessions.set(connection, session);
      socket.on("close", () => this.#sessions.delete(connection));
      socket.on("message", (data) => {
        if (connection.isOpen) session.receive(String(data));
      });
    };
  }

  countViolation(): void {
    this.#counts.limitViolations++;
  }

  book(symbol: string): Book | undefined {
    const book = this.#books.get(symbol);
    return book?.delisted ? undefined : book;
  }

  books({ withDelisted } = { withDelisted: false }): Book[] {
    return [...this.#books.values()].filter((book) => withDelisted || !book.delisted);
  }

  snapshot(symbol: string): Trade[] | undefined {
    return this.#quiet ? undefined : this.book(symbol)?.history;
  }

  goQuiet(): void {
    this.#quiet = true;
  }

  resume(): void {
    this.#quiet = false;
  }

  disconnect(): void {
    for (const connection of this.#sessions.keys()) connection.drop();
  }

  announceRestart(): void {
    for (const [connection, session] of this.#sessions) {
      if (session.announceRestart) session.announceRestart();
      else connection.close(1012, "service restart");
    }
  }

  delist(symbol: string): void {
    this.#listed(symbol).delisted = true;
    for (const connection of this.#sessions.keys()) connection.setSubscribed([symbol], false);
  }

  print(symbol: string, price: number, { timeMs = this.now() }: { timeMs?: number } = {}): void {
    requirePositive("price", price);
    if (!(timeMs >= 0 && Number.isSafeInteger(Math.round(timeMs * 1000)))) {
      throw new RangeError(`timeMs must be a Unix time in milliseconds, not ${timeMs}`);
    }
    this.#publish(symbol, [this.#listed(symbol).print(price, timeMs)]);
  }

  misprice(symbol: string, factor: number): void {
    requirePositive("factor", factor);
    this.#listed(symbol).priceFactor = factor;
  }

  sendRaw(frame: string): void {
    for (const connection of this.#sessions.keys()) connection.send(frame);
  }

  setRestDown(down: boolean): void {
    this.setRestTrouble(down ? "down" : undefined);
  }

  setRestTrouble(trouble: RestTrouble | undefined): void {
    this.#restTrouble = trouble;
  }

  subscribed(): string[] {
    return [...new Set(this.#openConnections().flatMap((connection) => [...connection.symbols]))].sort();
  }

  subscribers(symbol: string): number {
    return this.#openConnections().filter((connection) => connection.symbols.has(symbol)).length;
  }

  stats(): VenueStats {
    return { ...this.#counts, open: this.#openConnections().length };
  }

  #openConnections(): Connection[] {
    return [...this.#sessions.keys()].filter((connection) => connection.isOpen);
  }

  #listed(symbol: string): Book {
    const book = this.#books.get(symbol);
    if (!book) throw new Error(`${this.#options.name} does not list ${symbol}`);
    return book;
  }

  #publish(symbol: string, trades: Trade[]): void {
    for (const [connection, session] of this.#sessions) {
      if (connection.symbols.has(symbol)) session.sendTrades(symbol, trades);
    }
  }
}
