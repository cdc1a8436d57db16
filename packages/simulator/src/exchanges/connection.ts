import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import { Limiter } from "./limiter.ts";
import type { VenueView } from "./protocol.ts";

/** A client that falls this far behind is dropped without a close frame. */
export const MAX_UNSENT_BYTES = 8 * 1024 * 1024;

interface Timer {
  dueMs: number;
  run(): void;
}

/** One client's socket, its subscriptions and its deadlines. */
export class Connection {
  readonly socket: WebSocket;
  readonly symbols = new Set<string>();
  /** New subscriptions. Each gets a trade on the next tick, so that a fresh client has every price at once. */
  readonly awaitingFirstTrade = new Set<string>();
  /** For limits per connection. */
  readonly limiter: Limiter;
  lastSentMs: number;
  readonly #transport: Duplex;
  readonly #venue: VenueView;
  readonly #timers = new Set<Timer>();

  constructor(socket: WebSocket, transport: Duplex, venue: VenueView) {
    this.socket = socket;
    this.#transport = transport;
    this.#venue = venue;
    this.limiter = new Limiter(venue.now, () => venue.countViolation());
    this.lastSentMs = venue.now();
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  setSubscribed(symbols: string[], subscribed: boolean): void {
    const change = subscribed ? "add" : "delete";
    for (const symbol of symbols) {
      this.symbols[change](symbol);
      this.awaitingFirstTrade[change](symbol);
    }
  }

  /** A string is sent as it is, anything else as JSON. */
  send(frame: string | object): void {
    if (!this.isOpen) return;
    if (!this.#transport.writableCorked) {
      // One system call for all the frames of this turn of the event loop.
      this.#transport.cork();
      process.nextTick(() => this.#transport.uncork());
    }
    this.socket.send(typeof frame === "string" ? frame : JSON.stringify(frame));
    this.lastSentMs = this.#venue.now();
    if (this.socket.bufferedAmount > MAX_UNSENT_BYTES) this.drop();
  }

  close(code: number, reason: string): void {
    this.socket.close(code, reason);
  }

  /** Ends the connection as a network fault would, with no close frame. */
  drop(): void {
    this.#transport.uncork();
    this.socket.terminate();
  }

  /** Timers follow the simulator's clock, so a test moves time instead of waiting. */
  after(delayMs: number, run: () => void): void {
    this.#timers.add({ dueMs: this.#venue.now() + delayMs, run });
  }

  every(periodMs: number, run: () => void): void {
    this.after(periodMs, () => {
      run();
      this.every(periodMs, run);
    });
  }

  runDueTimers(): void {
    const nowMs = this.#venue.now();
    for (const timer of this.#timers) {
      if (timer.dueMs > nowMs) continue;
      this.#timers.delete(timer);
      timer.run();
    }
  }
}
