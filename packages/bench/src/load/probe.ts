import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { OperatorError } from "@tickwell/core/errors";
import { ReplyReader } from "./reply-reader.ts";

/** One kept-alive connection that times its requests, one at a time. Any status but 200 throws. */
export class Probe implements Disposable {
  readonly #socket: Socket;
  readonly #headers: string;
  readonly #reader = new ReplyReader(false);
  #waiting: PromiseWithResolvers<string> | undefined;

  static async open(url: string, apiKey: string): Promise<Probe> {
    const { hostname, port, host } = new URL(url);
    const socket = connect({ host: hostname, port: Number(port), noDelay: true });
    await once(socket, "connect");
    return new Probe(socket, `HTTP/1.1\r\nHost: ${host}\r\nX-API-Key: ${apiKey}\r\n`);
  }

  private constructor(socket: Socket, headers: string) {
    this.#socket = socket;
    this.#headers = headers;
    socket.setEncoding("latin1").on("data", (text: string) => {
      try {
        const body = this.#reader.push(text);
        if (body !== undefined) this.#waiting?.resolve(body);
      } catch (error) {
        this.#waiting?.reject(error);
      }
    });
    socket
      .on("error", () => {})
      .on("close", () => this.#waiting?.reject(new OperatorError("The server closed a connection.")));
  }

  /** With a body, it is a POST. */
  async ask(path: string, body?: string): Promise<{ ms: number; body: string }> {
    this.#waiting = Promise.withResolvers();
    const rest =
      body === undefined ? "\r\n" : `Content-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
    const startMs = performance.now();
    this.#socket.write(`${body === undefined ? "GET" : "POST"} ${path} ${this.#headers}${rest}`);
    const answer = await this.#waiting.promise;
    return { ms: performance.now() - startMs, body: answer };
  }

  /** The p99 of a price that is asked for every millisecond or so, until `work` is done. */
  async priceDuring(work: Promise<unknown>): Promise<number> {
    let isDone = false;
    const done = work.finally(() => {
      isDone = true;
    });
    const asking = async (): Promise<number[]> => {
      const times: number[] = [];
      for (; !isDone; await delay(1)) times.push((await this.ask("/price?asset=BTC")).ms);
      return times;
    };
    return percentile((await Promise.all([asking(), done]))[0], 0.99);
  }

  [Symbol.dispose](): void {
    this.#waiting = undefined;
    this.#socket.destroy();
  }
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] as number;
}
