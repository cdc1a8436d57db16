import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { OperatorError } from "@tickwell/core/errors";

/** Every so often a connection is closed and replaced, as real clients' are. */
const REQUESTS_PER_CONNECTION = 200;

/** An HTTP client for paced loads, which counts what it should be billed for. A route is such as "GET /usage". */
export class Caller implements Disposable {
  bill = 0;
  readonly #url: string;
  readonly #headers: Record<string, string>;
  readonly #agent = new Agent({ keepAlive: true, timeout: 10_000 });
  #requests = 0;

  constructor(url: string, headers: Record<string, string>) {
    this.#url = url;
    this.#headers = headers;
  }

  /** Throws on any refusal but the one with the status `allowed`. */
  async ask<Reply>(route: string, body?: object, allowed?: number): Promise<Reply> {
    return (await this.#send<Reply>(route, body, allowed)).reply;
  }

  /** The same, for a route whose answer costs one request. */
  async billed<Reply = object>(route: string, body?: object, allowed?: number): Promise<Reply> {
    const { isAnswer, reply } = await this.#send<Reply>(route, body, allowed);
    if (isAnswer) this.bill++;
    return reply;
  }

  [Symbol.dispose](): void {
    this.#agent.destroy();
  }

  async #send<Reply>(route: string, body?: object, allowed?: number): Promise<{ isAnswer: boolean; reply: Reply }> {
    const [method, path] = route.split(" ");
    const headers = {
      ...this.#headers,
      ...(body && { "Content-Type": "application/json" }),
      ...(++this.#requests % REQUESTS_PER_CONNECTION === 0 && { Connection: "close" }),
    };
    const sent = request(this.#url + path, { method, headers, agent: this.#agent }).end(JSON.stringify(body));
    const [response] = (await once(sent, "response")) as [IncomingMessage];
    const [status = 0, answer] = [response.statusCode, await text(response)];
    const isAnswer = status < 300;
    if (!isAnswer && status !== allowed) throw new OperatorError(`${route} answered ${status}: ${answer}`);
    return { isAnswer, reply: response.headers["content-type"]?.includes("json") ? JSON.parse(answer) : answer };
  }
}
