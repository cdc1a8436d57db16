import { dial } from "#dial";
import { errorOf, fieldsOf, invalidRequest, parseJson, TickwellError } from "./error.ts";
import type { Link } from "./link.ts";
import { isPassing, sleep, waitAfter } from "./retry.ts";
import type { Abortable, Price, Signal } from "./routes.ts";

/** A stream that lasted this long was healthy, and the waits start afresh. */
const STEADY_MS = 30_000;
const MAX_RETRY_AFTER_MS = 5 * 60_000;
const MAX_COMMANDS = 100;
/** More than a node repeats after a reconnection. */
const MAX_SEEN_SIGNALS = 500;

export interface Session {
  session_id: string;
  assets: string[];
}

export interface StreamOptions extends Abortable {
  /** First with the current prices, also after each reconnection, and then with those that change. */
  onPrices?(prices: Price[]): void;
  /** Once when a signal is made, and once when it is decided. Those of the last 20 minutes come first. */
  onSignal?(signal: Signal): void;
  /** For `onSignal`. `LOW`, the default, is all. */
  minConfidence?: Signal["confidence"];
  /** These have no recent trade, so drop their last prices. */
  onUnavailable?(assets: string[]): void;
  /** The prices that you hold are growing old, until the next `onPrices`. */
  onReconnecting?(cause: TickwellError, waitMs: number): void;
  /** For a page that holds no key: has your own server call `POST /stream/sessions`, and gives its answer. */
  session?(assets: string[], signal: AbortSignal): Promise<Session>;
  /** With no message for this long, the link is dead. 35 s by default, since heartbeats come every 15 s. */
  silenceMs?: number;
}

interface Source {
  baseUrl: string;
  /** For a stream that has never opened. */
  retries: number;
  session(assets: string[], signal: AbortSignal): Promise<Session>;
}

interface Command {
  text: string;
  resolve(assets: string[]): void;
  reject(error: unknown): void;
}

interface Ending {
  cause: TickwellError;
  reconnect: boolean;
}

/** Prices as they change, through any number of connections. */
export class PriceStream {
  /** Resolves once you close the stream. Rejects with a refusal that is final, or with what a callback threw. */
  readonly done: Promise<void>;
  readonly #source: Source;
  readonly #options: StreamOptions;
  readonly #closing = new AbortController();
  /** Not yet answered. The server answers them in order, and a new connection is sent them again. */
  readonly #commands: Command[] = [];
  readonly #seenSignals = new Set<string>();
  #assets: string[];
  #link: Link | undefined;
  #hasOpened = false;

  constructor(source: Source, assets: string[], options: StreamOptions) {
    this.#source = source;
    this.#options = options;
    this.#assets = assets;
    const close = (): void => this.close();
    if (options.signal?.aborted) close();
    options.signal?.addEventListener("abort", close);
    this.done = this.#run().finally(() => {
      close();
      options.signal?.removeEventListener("abort", close);
      for (const { reject } of this.#commands.splice(0)) reject(closed());
    });
  }

  /** As tickers, once the server has read them. */
  get assets(): string[] {
    return [...this.#assets];
  }

  /** Resolves to all of the stream's assets. A refusal rejects, and changes nothing. */
  subscribe(assets: string[]): Promise<string[]> {
    return this.#ask("subscribe", assets);
  }

  unsubscribe(assets: string[]): Promise<string[]> {
    return this.#ask("unsubscribe", assets);
  }

  close(): void {
    this.#closing.abort();
  }

  #ask(op: string, assets: string[]): Promise<string[]> {
    return new Promise((resolve, reject) => {
      const text = JSON.stringify({ op, assets });
      if (this.#closing.signal.aborted) throw closed();
      if (this.#commands.length >= MAX_COMMANDS) throw invalidRequest(`${MAX_COMMANDS} changes are waiting already.`);
      // The server would end the stream for it.
      if (new TextEncoder().encode(text).length > 16 * 1024) throw invalidRequest("Name at most 200 assets at a time.");
      this.#commands.push({ text, resolve, reject });
      this.#link?.send(text);
    });
  }

  async #run(): Promise<void> {
    const { signal } = this.#closing;
    try {
      for (let failures = 1; !signal.aborted; failures++) {
        const startMs = Date.now();
        const { cause, reconnect, wasOpen } = await this.#connect(signal);
        if (!reconnect || (!this.#hasOpened && failures > this.#source.retries)) throw cause;
        if (wasOpen && Date.now() - startMs >= STEADY_MS) failures = 1;
        const waitMs = Math.min(waitAfter(failures, cause), MAX_RETRY_AFTER_MS);
        if (!signal.aborted) this.#options.onReconnecting?.(cause, waitMs);
        await sleep(waitMs, signal);
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  /** One connection, from its session to its end. */
  async #connect(signal: AbortSignal): Promise<Ending & { wasOpen: boolean }> {
    const { silenceMs = 35_000, onSignal, minConfidence = "LOW" } = this.#options;
    let session: Session;
    try {
      session = await this.#source.session(this.#assets, signal);
      if (typeof session?.session_id !== "string" || !Array.isArray(session.assets)) throw errorOf(200, session);
    } catch (error) {
      const detail = "No session could be had for the stream.";
      const cause =
        error instanceof TickwellError
          ? error
          : new TickwellError({ status: 0, code: "unreachable", detail }, { cause: error });
      return { cause, reconnect: isPassing(cause), wasOpen: false };
    }
    signal.throwIfAborted();
    this.#assets = session.assets;
    const query = new URLSearchParams({ session_id: session.session_id, ...(onSignal && { signals: minConfidence }) });
    const url = `${this.#source.baseUrl.replace("http", "ws")}/ws?${query}`;

    return new Promise((resolve, reject) => {
      let isOver = false;
      let silence: ReturnType<typeof setTimeout> | undefined;
      const leave = (): void => {
        isOver = true;
        this.#link = undefined;
        clearTimeout(silence);
        signal.removeEventListener("abort", fail);
        link.drop();
      };
      const fail = (error: unknown): void => {
        leave();
        reject(error);
      };
      const end = (ending: Ending): void => {
        if (isOver) return;
        resolve({ ...ending, wasOpen: this.#link !== undefined });
        leave();
      };
      const expectMore = (): void => {
        clearTimeout(silence);
        silence = setTimeout(() => {
          const detail = `The stream was silent for ${silenceMs / 1000} s.`;
          end({ cause: new TickwellError({ status: 0, code: "timeout", detail }), reconnect: true });
        }, silenceMs);
      };

      const link = dial(url, {
        onText: (text) => {
          if (isOver) return;
          expectMore();
          try {
            const ending = this.#receive(link, fieldsOf(parseJson(text)));
            if (ending) end(ending);
          } catch (error) {
            fail(error);
          }
        },
        // The next session shows whether the key itself is at fault, and a proxy's refusal may well pass.
        onEnd: (cause) =>
          end({ cause, reconnect: isPassing(cause) || ["unauthenticated", "bad_answer"].includes(cause.code) }),
      });
      expectMore();
      signal.addEventListener("abort", fail);
    });
  }

  #receive(link: Link, message: Record<string, unknown>): Ending | undefined {
    if (!this.#link) {
      this.#link = link;
      this.#hasOpened = true;
      for (const { text } of this.#commands) link.send(text);
    }
    const { type, data, assets, status, retry_after, close_code, reconnect } = message;
    if (type === "prices" && Array.isArray(data)) this.#options.onPrices?.(data);
    if (type === "signal.created" || type === "signal.closed") this.#passOn(type, fieldsOf(data) as Signal);
    if (type === "unavailable" && Array.isArray(assets)) this.#options.onUnavailable?.(assets);
    if (type === "subscribed" && Array.isArray(assets)) {
      this.#assets = assets;
      this.#commands.shift()?.resolve(this.assets);
    }
    if (type !== "error") return undefined;
    const cause = errorOf(Number(status), message, typeof retry_after === "number" ? retry_after * 1000 : undefined);
    if (close_code !== undefined) return { cause, reconnect: reconnect === true };
    this.#commands.shift()?.reject(cause);
    return undefined;
  }

  #passOn(type: string, signal: Signal): void {
    const [seen, name] = [this.#seenSignals, `${type} ${signal.id}`];
    if (seen.has(name)) return;
    if (seen.add(name).size > MAX_SEEN_SIGNALS) seen.delete(seen.values().next().value as string);
    this.#options.onSignal?.(signal);
  }
}

function closed(): TickwellError {
  return invalidRequest("The stream is closed.");
}
