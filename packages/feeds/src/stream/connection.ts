import type { Cancel, Clock } from "@tickwell/core/clock";
import { messageOf } from "@tickwell/core/errors";
import { PATIENT_DIALLING } from "@tickwell/core/fetch";
import type { Logger } from "@tickwell/core/telemetry";
import { WebSocket } from "ws";
import type { Listing, Trade } from "../book/trade.ts";
import type { Protocol } from "../protocol/protocol.ts";
import { backoffMs } from "./backoff.ts";
import { type FeedTallies, frameReader } from "./frame-reader.ts";
import { Pace } from "./pace.ts";
import { Subscriber } from "./subscriber.ts";

const HANDSHAKE_TIMEOUT_MS = 10_000;
/** A larger frame ends the connection, which then starts again. */
const MAX_FRAME_BYTES = 8 * 1024 * 1024;
/** A connection that was still delivering trades at this age was a success, and the backoff starts over. */
const PROVEN_AFTER_MS = 30_000;

export type SizeListener = (trade: Trade, size: number, receivedAtMs: number) => void;

export interface ConnectionContext {
  clock: Clock;
  log: Logger;
  tallies: FeedTallies;
  onTrade(trade: Trade, receivedAtMs: number): void;
  /** These hear of each new trade after `onTrade`, with its size, which is read only if there are any. */
  sizeListeners?: SizeListener[];
  /** Of subscribe messages. An exchange counts them by address, so its connections share one. */
  pace?: Pace;
  /** A replay falls silent by design. */
  expectSilence: boolean;
}

/** Keeps one socket to an exchange delivering trades, for as long as it takes. */
export class Connection {
  /** When a trade last arrived, by our clock. */
  lastTradeAtMs = 0;
  readonly #protocol: Protocol;
  readonly #context: ConnectionContext;
  readonly #subscriber: Subscriber;
  readonly #read: (text: string, nowMs: number) => void;
  #socket: WebSocket | undefined;
  #timers: Cancel[] = [];
  #startedAtMs = 0;
  /** By the exchange's clock. */
  #newestTradeMs = 0;
  /** Some exchanges replay old trades to a new subscriber. Those up to this time are taken for such. */
  #replaysUntilMs = 0;
  #delivering = false;
  #failures = 0;

  constructor(protocol: Protocol, listings: Listing[], delayMs: number, context: ConnectionContext) {
    this.#protocol = protocol;
    this.#context = context;
    this.#subscriber = new Subscriber(
      protocol,
      listings.map((listing) => listing.symbol),
      {
        clock: context.clock,
        pace: context.pace ?? new Pace(protocol.row.message_gap_ms, context.clock),
        onRefused: (symbol) => context.log.warn({ symbol }, "The exchange refused a symbol"),
      },
    );
    this.#read = frameReader(protocol, listings, context.tallies, {
      onTrade: (trade, receivedAtMs, item) => {
        this.lastTradeAtMs = receivedAtMs;
        this.#delivering = true;
        context.onTrade(trade, receivedAtMs);
        if (!context.sizeListeners?.length || trade.timeMs <= this.#replaysUntilMs) return;
        this.#newestTradeMs = Math.max(this.#newestTradeMs, trade.timeMs);
        for (const listener of context.sizeListeners) listener(trade, protocol.sizeOf(item), receivedAtMs);
      },
      onOther: (frame) => {
        if (protocol.asksToReconnect(frame)) this.#restart("the exchange announced a restart");
        else this.#subscriber.hear(frame);
      },
    });
    if (delayMs === 0) this.#connect();
    else this.#timers.push(context.clock.after(delayMs, () => this.#connect()));
  }

  /** Only trades count: an exchange can go on answering pings while it delivers nothing. */
  get status(): "live" | "connecting" | "down" {
    if (this.#delivering) return "live";
    return this.#failures === 0 ? "connecting" : "down";
  }

  get refusedSymbols(): string[] {
    return [...this.#subscriber.refused];
  }

  stop(): void {
    this.#subscriber.stop();
    for (const cancel of this.#timers.splice(0)) cancel();
    this.#socket?.terminate();
    this.#socket = undefined;
    this.#delivering = false;
  }

  #connect(): void {
    const { clock } = this.#context;
    const socket = new WebSocket(this.#protocol.row.ws_endpoint.trim(), {
      ...PATIENT_DIALLING,
      handshakeTimeout: HANDSHAKE_TIMEOUT_MS,
      maxPayload: MAX_FRAME_BYTES,
      perMessageDeflate: false,
      // A bad byte should cost one frame, not the connection.
      skipUTF8Validation: true,
    });
    this.#socket = socket;
    this.#startedAtMs = clock.now();
    this.#replaysUntilMs = Math.max(this.#startedAtMs, this.#newestTradeMs);
    const onEnd = (cause: string): void => {
      if (socket === this.#socket) this.#restart(cause);
    };
    socket.on("open", () => this.#onOpen(socket));
    socket.on("error", (error) => onEnd(messageOf(error)));
    socket.on("close", (code) => onEnd(`closed with code ${code}`));
    socket.on("message", (data) => {
      if (socket !== this.#socket) return;
      try {
        this.#read(data.toString(), clock.now());
      } catch (error) {
        // Nothing that an exchange sends may end the process.
        this.#context.tallies.skipped.malformed.count++;
        this.#context.log.debug({ err: error }, "Could not read a frame");
      }
    });
  }

  #onOpen(socket: WebSocket): void {
    const { clock, expectSilence } = this.#context;
    const { ping_message, ping_interval_sec, silence_timeout_sec } = this.#protocol.row;
    this.#subscriber.start((message) => socket.send(message));
    if (ping_interval_sec > 0) {
      const ping = (): void => (ping_message ? this.#subscriber.sendTemplate(ping_message) : socket.ping());
      this.#timers.push(clock.every(ping_interval_sec * 1000, ping));
    }
    if (expectSilence) return;
    const watch = (): void => {
      const silentMs = clock.now() - Math.max(this.#startedAtMs, this.lastTradeAtMs);
      if (silentMs >= silence_timeout_sec * 1000) this.#restart(`no trade for ${silence_timeout_sec} s`);
    };
    this.#timers.push(clock.every(1000, watch));
  }

  #restart(cause: string): void {
    const { clock, log, tallies } = this.#context;
    this.stop();
    if (this.lastTradeAtMs - this.#startedAtMs >= PROVEN_AFTER_MS) this.#failures = 0;
    const delayMs = Math.round(backoffMs(this.#failures++, this.#protocol.row.retry_floor_sec * 1000, Math.random()));
    tallies.reconnects.count++;
    log.warn({ cause, retry_in_ms: delayMs }, "Lost a feed");
    this.#timers.push(clock.after(delayMs, () => this.#connect()));
  }
}
