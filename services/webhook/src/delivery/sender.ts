import type { Clock } from "@tickwell/core/clock";
import { readRetryAfter } from "@tickwell/core/fetch";
import type { Metrics } from "@tickwell/core/telemetry";
import type { Dispatcher } from "undici";
import type { Guard } from "../targets/guard.ts";
import type { Network } from "../targets/network.ts";
import type { Target } from "../targets/target.ts";
import { causeOf, causeOfStatus } from "./causes.ts";
import { Connections } from "./connections.ts";
import { guardedConnector } from "./connector.ts";
import { datagramsOf } from "./datagrams.ts";
import type { Outcome, WebhookEvent } from "./event.ts";
import { EXCERPT_BYTES, EXCERPT_WAIT_MS, excerptOf } from "./excerpt.ts";
import { sign } from "./signing.ts";

/** The longest that any attempt may take, from DNS to the end of the answer. */
export const TIMEOUT_MS = 10_000;
/** An answer's body is read so that its connection can be used again. Past this, the connection is closed. */
const MAX_ANSWER_BYTES = 64 * 1024;
/** What is kept of a failing answer, or of any answer of a service's API. */
const KEPT = {
  excerpt: { bytes: EXCERPT_BYTES, waitMs: EXCERPT_WAIT_MS },
  all: { bytes: 16 * 1024, waitMs: TIMEOUT_MS },
};

export interface Delivery {
  target: Target;
  event: WebhookEvent;
  secrets: string[];
  timeoutMs?: number;
  /** Whether the key's owner has proved that the target is theirs. Otherwise they could read others' pages through us. */
  isVerified?: boolean;
}

export interface Post {
  target: Target;
  headers: Record<string, string>;
  body: string | Buffer;
  timeoutMs?: number | undefined;
  /** What becomes the outcome's `response_body`. It is nothing by default. */
  reads?: keyof typeof KEPT | undefined;
}

interface Dependencies {
  guard: Guard;
  network: Network;
  clock: Clock;
  metrics: Metrics;
}

type Settle = (error: string | null, statusCode?: number, retryAfterMs?: number, body?: string | null) => void;

/** Signs an event and makes one attempt to deliver it. No attempt ever waits for another. */
export class Sender implements AsyncDisposable {
  readonly #guard: Guard;
  readonly #network: Network;
  readonly #clock: Clock;
  readonly #closing = new AbortController();
  readonly #connections: Connections;
  #inFlight = 0;

  constructor({ guard, network, clock, metrics }: Dependencies) {
    metrics.gauge("webhook_in_flight", "Deliveries that await an answer", [], () => [[{}, this.#inFlight]]);
    this.#guard = guard;
    this.#network = network;
    this.#clock = clock;
    this.#connections = new Connections(guardedConnector(guard, network, this.#closing.signal), clock);
  }

  /** Never rejects. */
  async send(delivery: Delivery): Promise<Outcome> {
    const outcome = await this.#attempt((settle) => {
      if (delivery.target.protocol === "udp") void this.#sendDatagrams(delivery, settle);
      else this.#post(this.#signed(delivery), settle);
    });
    // By Standard Webhooks, this is how a receiver unsubscribes.
    return outcome.status_code === 410 ? { ...outcome, ending: "channel" } : outcome;
  }

  /** For a service with a protocol of its own. Never rejects. */
  post(post: Post): Promise<Outcome> {
    return this.#attempt((settle) =>
      this.#post({ ...post, headers: { "user-agent": "Tickwell", ...post.headers } }, settle),
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closing.abort();
    await this.#connections[Symbol.asyncDispose]();
  }

  #attempt(start: (settle: Settle) => void): Promise<Outcome> {
    const startMs = this.#clock.now();
    this.#inFlight++;
    return new Promise<Outcome>((resolve) => {
      const settle: Settle = (error, statusCode, retryAfterMs, body) =>
        resolve({
          status: error === null ? "delivered" : "failed",
          status_code: statusCode ?? null,
          error_message: error,
          response_body: body ?? null,
          latency_ms: Math.max(0, this.#clock.now() - startMs),
          retryAfterMs,
        });
      start(settle);
    }).finally(() => this.#inFlight--);
  }

  #signed({ target, event, secrets, isVerified, timeoutMs }: Delivery): Post {
    const timestamp = Math.floor(this.#clock.now() / 1000);
    const headers = {
      "content-type": "application/json",
      "user-agent": "Tickwell",
      "webhook-id": event.id,
      "webhook-timestamp": String(timestamp),
      "webhook-signature": sign(secrets, event.id, timestamp, event.body),
    };
    return { target, headers, body: event.body, timeoutMs, reads: isVerified ? "excerpt" : undefined };
  }

  #post({ target, headers, body, reads, timeoutMs = TIMEOUT_MS }: Post, settle: Settle): void {
    const clock = this.#clock;
    let request: Dispatcher.DispatchController | undefined;
    let isOver = false;
    let answerBytes = 0;
    /** Set from the status until the body to keep is read. Whatever happens meanwhile, the status is the outcome. */
    let reading: { chunks: Buffer[]; bytes: number; end(): void } | undefined;
    const hangUp = (): void => request?.abort(new Error("Hung up"));
    // One deadline for all of it, so that a trickle costs no more than silence.
    const cancelDeadline = clock.after(timeoutMs, () => {
      isOver = true;
      reading?.end();
      settle(`No answer came within ${Math.round(timeoutMs / 100) / 10} s.`);
      hangUp();
    });

    this.#connections.to(target.origin).dispatch(
      { path: target.path, method: "POST", headers, body },
      {
        onRequestStart(controller) {
          // Unlike hanging up, this keeps a connection that came too late, so that the next push has it.
          if (isOver) throw new Error("Too late");
          request = controller;
        },
        onResponseStart(_controller, status, answer) {
          if (status < 200) return;
          if (status < 300 && reads !== "all") return settle(null, status);
          const error = status < 300 ? null : causeOfStatus(status);
          const retryAfterMs = readRetryAfter(answer["retry-after"], clock.now());
          if (!reads) return settle(error, status, retryAfterMs);
          const { bytes, waitMs } = KEPT[reads];
          const chunks: Buffer[] = [];
          const end = (): void => {
            cancelWait();
            reading = undefined;
            settle(error, status, retryAfterMs, excerptOf(chunks, bytes));
          };
          const cancelWait = clock.after(waitMs, end);
          reading = { chunks, bytes, end };
        },
        onResponseData(_controller, chunk) {
          answerBytes += chunk.length;
          reading?.chunks.push(chunk);
          if (reading && answerBytes >= reading.bytes) reading.end();
          if (answerBytes > MAX_ANSWER_BYTES) hangUp();
        },
        onResponseEnd() {
          cancelDeadline();
          reading?.end();
        },
        onResponseError(_controller, error) {
          cancelDeadline();
          reading?.end();
          settle(causeOf(error));
        },
      },
    );
  }

  /** UDP has no answer, so here "delivered" means sent. */
  async #sendDatagrams({ target, event, secrets, timeoutMs = TIMEOUT_MS }: Delivery, settle: Settle): Promise<void> {
    let isOver = false;
    const cancelDeadline = this.#clock.after(timeoutMs, () => {
      isOver = true;
      settle("It could not be sent in time.");
    });
    try {
      const [address = ""] = await this.#guard.addressesOf(target.host, false);
      this.#closing.signal.throwIfAborted();
      if (isOver) return;
      const datagrams = datagramsOf(event, secrets, Math.floor(this.#clock.now() / 1000));
      await Promise.all(datagrams.map((datagram) => this.#network.sendDatagram(address, target.port, datagram)));
      settle(null);
    } catch (error) {
      settle(causeOf(error));
    } finally {
      cancelDeadline();
    }
  }
}
