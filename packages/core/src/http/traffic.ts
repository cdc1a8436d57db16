import type { IncomingMessage, Server } from "node:http";
import proxyAddress from "@fastify/proxy-addr";
import type { Metrics, Tally } from "../telemetry/index.ts";

declare module "fastify" {
  interface FastifyInstance {
    traffic: Traffic;
  }
}

/** What a node knows of, and decides for, every HTTP request on its public ports. */
export class Traffic {
  /** While true, each answer closes its connection, so that callers move on before the node stops. */
  isDraining = false;
  readonly isTrustedProxy: ((address: string, hop: number) => boolean) | false;
  readonly #successes: Tally;
  readonly #responses: (statusClass: string) => Tally;
  readonly #servers: Server[] = [];
  #maxConnections = Number.POSITIVE_INFINITY;

  constructor(metrics: Metrics, trustedProxies: string[] = []) {
    this.isTrustedProxy = trustedProxies.length > 0 && proxyAddress.compile(trustedProxies);
    this.#responses = metrics.counter("http_responses_total", "HTTP answers on the public ports", ["status"]);
    this.#successes = this.#responses("2xx");
  }

  /** For each port. A connection past it is closed at once. */
  set maxConnections(count: number) {
    this.#maxConnections = count;
    for (const server of this.#servers) server.maxConnections = count;
  }

  /** Anyone can write X-Forwarded-For, so it is read from the right, and only as far as trusted proxies wrote it. */
  addressOf(request: IncomingMessage): string {
    const isForwarded = this.isTrustedProxy && request.headers["x-forwarded-for"] !== undefined;
    return (isForwarded ? proxyAddress(request, this.isTrustedProxy || []) : request.socket.remoteAddress) ?? "";
  }

  count(status: number): void {
    (status === 200 ? this.#successes : this.#responses(`${Math.floor(status / 100)}xx`)).count++;
  }

  watch(server: Server): void {
    this.#servers.push(server);
    server.maxConnections = this.#maxConnections;
    server.prependListener("request", (_request, response) => {
      if (this.isDraining) response.shouldKeepAlive = false;
      response.on("finish", () => this.count(response.statusCode));
    });
  }
}
