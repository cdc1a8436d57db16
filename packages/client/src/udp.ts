// Prices over UDP, for Node alone.
import { createSocket, type Socket } from "node:dgram";
import { fieldsOf, invalidRequest, parseJson, TickwellError } from "./error.ts";
import type { Abortable, Answer, Filters, Price } from "./routes.ts";

const MAX_DATAGRAM_BYTES = 1200;
/** The server sends no refusal that is larger than its request, and none is larger than this. */
const REFUSAL_BYTES = 64;
const MAX_WAITING = 1000;

export interface UdpOptions {
  host: string;
  /** 2679 for prices, which is the default, and 2680 for the summary. */
  port?: number | undefined;
  /** It travels in clear text. Outside a private network, use one with the scope `prices`. */
  apiKey: string;
  /** For each attempt. By default 1 s for a price, and 10 s for the summary. */
  timeoutMs?: number | undefined;
  /** How often an unanswered request for a price is sent again. 2 by default. */
  retries?: number | undefined;
}

type Summary = Answer<"GET /reports/summary">;
export type Totals = Pick<Summary, "total_requests" | "successful_requests" | "cache_hit_rate">;

interface Waiter {
  send(): void;
  settle(outcome: Record<string, unknown> | TickwellError): void;
}

/** One socket for any number of requests at once. While none is waiting, it does not keep the process alive. */
export class TickwellUdp {
  readonly #options: UdpOptions & { port: number };
  readonly #waiting = new Map<unknown, Waiter>();
  #socket: Socket | undefined;
  #isConnected = false;

  constructor({ port = 2679, ...options }: UdpOptions) {
    if (!Number.isInteger(port) || port < 1 || port > 65_535) throw invalidRequest("port must be from 1 to 65535.");
    const host = options.host.trim().replace(/^\[(.*)\]$/, "$1");
    if (!/^([\w.-]+|[\da-f.]*:[\da-f.]*:[\w:.%]*)$/i.test(host)) {
      throw invalidRequest("host must be a name or an address, with no scheme and no port.");
    }
    this.#options = { ...options, host, port, apiKey: options.apiKey.trim() };
  }

  price(asset: string, { signal }: Abortable = {}): Promise<Price> {
    const { timeoutMs = 1000, retries = 2 } = this.#options;
    return this.#ask({ asset }, timeoutMs, retries, signal) as Promise<Price>;
  }

  /** It is sent only once, since each counts as a report. */
  summary(filters: Filters<"GET /reports/summary"> = {}, { signal }: Abortable = {}): Promise<Totals> {
    return this.#ask(
      { ...filters, report: "summary" },
      this.#options.timeoutMs ?? 10_000,
      0,
      signal,
    ) as Promise<Totals>;
  }

  /** Requests that are waiting fail. A later one opens a new socket. */
  close(): void {
    this.#end("The client was closed.");
  }

  #ask(request: object, timeoutMs: number, retries: number, signal: AbortSignal | undefined): Promise<unknown> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.#waiting.size >= MAX_WAITING) throw invalidRequest(`${MAX_WAITING} requests are waiting already.`);
      const id = randomId();
      const datagram = Buffer.from(
        JSON.stringify({ api_key: this.#options.apiKey, ...request, id }).padEnd(REFUSAL_BYTES),
      );
      if (datagram.length > MAX_DATAGRAM_BYTES) throw invalidRequest(`Send at most ${MAX_DATAGRAM_BYTES} bytes.`);

      const finish = (): void => {
        this.#waiting.delete(id);
        clearInterval(timer);
        signal?.removeEventListener("abort", abort);
      };
      const abort = (): void => {
        finish();
        reject(signal?.reason);
      };
      const waiter: Waiter = {
        send: () => {
          if (this.#isConnected) this.#socket?.send(datagram);
        },
        settle(outcome) {
          finish();
          if (outcome instanceof TickwellError) reject(outcome);
          else resolve(outcome);
        },
      };
      // A repeat keeps its id, so a late answer to the first attempt still counts.
      let attempts = 1;
      const timer = setInterval(() => {
        if (attempts++ <= retries) return waiter.send();
        const detail = `No answer came from ${this.#place} within ${(timeoutMs * (retries + 1)) / 1000} s.`;
        waiter.settle(new TickwellError({ status: 0, code: "timeout", detail }));
      }, timeoutMs);
      signal?.addEventListener("abort", abort);
      this.#waiting.set(id, waiter);
      this.#socket ??= this.#open();
      waiter.send();
    });
  }

  /** Connected, so that the kernel passes on only that server's datagrams. */
  #open(): Socket {
    const { host, port } = this.#options;
    const socket = createSocket(host.includes(":") ? "udp6" : "udp4").unref();
    socket.on("error", (cause) => {
      if (socket === this.#socket) this.#end(`Tickwell could not be reached at ${this.#place}.`, cause);
    });
    socket.on("connect", () => {
      this.#isConnected = true;
      for (const waiter of this.#waiting.values()) waiter.send();
    });
    socket.on("message", (datagram) => {
      const { id, ...answer } = fieldsOf(parseJson(datagram.toString()));
      const { status, code } = answer;
      const isRefusal = typeof status === "number" && typeof code === "string";
      const detail = `Tickwell refused the request: ${code}.`;
      this.#waiting.get(id)?.settle(isRefusal ? new TickwellError({ status, code, detail, body: answer }) : answer);
    });
    socket.connect(port, host);
    return socket;
  }

  #end(detail: string, cause?: Error): void {
    this.#socket?.close();
    this.#socket = undefined;
    this.#isConnected = false;
    const error = new TickwellError({ status: 0, code: "unreachable", detail }, { cause });
    for (const waiter of this.#waiting.values()) waiter.settle(error);
  }

  get #place(): string {
    return `${this.#options.host}, UDP port ${this.#options.port}`;
  }
}

/** 48 bits, which someone who forges answers would have to guess. */
function randomId(): number {
  return Buffer.from(crypto.getRandomValues(new Uint8Array(6))).readUIntBE(0, 6);
}
