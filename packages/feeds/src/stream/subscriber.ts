import type { Cancel, Clock } from "@tickwell/core/clock";
import { type Protocol, stampMessage } from "../protocol/protocol.ts";
import type { Pace } from "./pace.ts";

/** How long to wait for an exchange's answer, and then, after an error, for any answers that follow it. */
const ANSWER_TIMEOUT_MS = 5000;
const SETTLE_MS = 300;
/** Symbols get relisted, and a refusal can be a passing fault. */
const RETRY_REFUSED_MS = 15 * 60_000;

interface Request {
  size: number;
  unanswered: Set<string>;
  heard: "nothing" | "ack" | "error";
}

interface Context {
  clock: Clock;
  /** Of subscribe messages. */
  pace: Pace;
  onRefused(symbol: string): void;
}

/**
 * Subscribes one connection's symbols, one request at a time, so that every answer has a known cause. Most exchanges
 * refuse a whole request for one bad symbol, and some do not name it: such a request is halved until it is found.
 * What is learnt outlives the socket.
 */
export class Subscriber {
  readonly refused = new Set<string>();
  readonly #protocol: Protocol;
  readonly #clock: Clock;
  readonly #pace: Pace;
  readonly #onRefused: (symbol: string) => void;
  /** The symbols that are not known to be a problem, and so go first on a new socket. */
  readonly #accepted: Set<string>;
  #queue: string[][] = [];
  #request: Request | undefined;
  #send: ((message: string) => void) | undefined;
  #cancelTimer: Cancel | undefined;
  #leaveLine: Cancel | undefined;
  #lastId = 0;
  #retryAtMs = 0;

  constructor(protocol: Protocol, symbols: string[], { clock, pace, onRefused }: Context) {
    this.#protocol = protocol;
    this.#accepted = new Set(symbols);
    this.#clock = clock;
    this.#pace = pace;
    this.#onRefused = onRefused;
  }

  start(send: (message: string) => void): void {
    this.#send = send;
    this.#queue.unshift(...chunks([...this.#accepted], this.#protocol.row.symbols_per_message));
    this.#accepted.clear();
    // An exchange that refused everything was having trouble of its own.
    if (this.#queue.length === 0) this.#requeueRefused(this.#protocol.row.symbols_per_message);
    const { hello_message } = this.#protocol.row;
    if (hello_message) this.#greet(hello_message);
    else this.#sendNext();
  }

  stop(): void {
    if (this.#request?.heard === "error") this.#conclude();
    for (const symbol of this.#request?.unanswered ?? []) this.#accepted.add(symbol);
    this.#request = this.#send = undefined;
    this.#cancelTimer?.();
    this.#leaveLine?.();
  }

  sendTemplate(template: string): void {
    this.#send?.(stampMessage(template, ++this.#lastId, this.#clock.now()));
  }

  /** Takes any frame that is not a trade. */
  hear(frame: unknown): void {
    const request = this.#request;
    if (!request) return;
    const { isError, isAck, ackedSymbols } = this.#protocol;
    if (isError(frame)) {
      request.heard = "error";
      // Several names are an echo of the request, not a verdict on each.
      const [culprit, another] = namedIn(JSON.stringify(frame), request.unanswered);
      if (culprit !== undefined && another === undefined) {
        request.unanswered.delete(culprit);
        this.#refuse(culprit);
      }
    } else if (isAck(frame)) {
      if (request.heard === "nothing") request.heard = "ack";
      for (const symbol of ackedSymbols?.all(frame) ?? [...request.unanswered]) {
        if (typeof symbol === "string" && request.unanswered.delete(symbol)) this.#accepted.add(symbol);
      }
    } else {
      return;
    }
    if (request.unanswered.size === 0) this.#conclude();
    else if (request.heard === "error") this.#schedule(SETTLE_MS, () => this.#conclude());
  }

  #greet(template: string): void {
    this.#leaveLine = this.#pace.inTurn(() => {
      this.sendTemplate(template);
      this.#schedule(0, () => this.#sendNext());
    });
  }

  #sendNext(): void {
    if (this.#queue.length > 0) {
      this.#leaveLine = this.#pace.inTurn(() => this.#ask(this.#queue.shift() ?? []));
    } else if (this.refused.size > 0) {
      this.#schedule(Math.max(0, this.#retryAtMs - this.#clock.now()), () => {
        this.#requeueRefused(1);
        this.#sendNext();
      });
    }
  }

  #ask(symbols: string[]): void {
    this.#request = { size: symbols.length, unanswered: new Set(symbols), heard: "nothing" };
    this.#schedule(this.#protocol.row.ack_match ? ANSWER_TIMEOUT_MS : SETTLE_MS, () => this.#conclude());
    this.#send?.(this.#protocol.subscribeMessage(symbols, ++this.#lastId, this.#clock.now()));
  }

  #conclude(): void {
    if (!this.#request) return;
    const { size, unanswered, heard } = this.#request;
    this.#request = undefined;
    const left = [...unanswered];

    // Silence is no refusal. If no trades follow either, the connection is restarted.
    if (heard === "nothing") for (const symbol of left) this.#accepted.add(symbol);
    else if (left.length < size) this.#queue.push(...chunks(left, size));
    else if (size > 1) this.#queue.push(...chunks(left, Math.ceil(size / 2)));
    else for (const symbol of left) this.#refuse(symbol);

    this.#schedule(0, () => this.#sendNext());
  }

  #refuse(symbol: string): void {
    if (this.refused.size === 0) this.#retryAtMs = this.#clock.now() + RETRY_REFUSED_MS;
    this.refused.add(symbol);
    this.#onRefused(symbol);
  }

  #requeueRefused(perMessage: number): void {
    this.#queue = chunks([...this.refused], perMessage);
    this.refused.clear();
  }

  #schedule(delayMs: number, run: () => void): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#clock.after(delayMs, run);
  }
}

export function chunks<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}

/** The symbols that stand in `text` as whole words: S-USD is not named by AXS-USD. */
function namedIn(text: string, symbols: Set<string>): string[] {
  const words = (phrase: string): string => ` ${phrase.toUpperCase().replaceAll(/[^\p{L}\p{N}]+/gu, " ")} `;
  const said = words(text);
  return [...symbols].filter((symbol) => said.includes(words(symbol)));
}
