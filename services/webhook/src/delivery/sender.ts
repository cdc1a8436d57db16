import type { Clock } from "@tickwell/core/clock";
import type { Metrics } from "@tickwell/core/telemetry";
import type { Dispatcher } from "undici";
import type { Guard } from "../targets/guard.ts";
import type { Network } from "../targets/network.ts";
import type { Target } from "../targets/target.ts";
import { causeOf, causeOfStatus, readRetryAfter } from "./causes.ts";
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

export interface Delivery {
  target: Target;
  event: WebhookEvent;
  secrets: string[];
  timeoutMs?: number;
  /** Whether the key's owner has proved that the target is theirs. Otherwise they could read others' pages through us. */
  isVerified?: boolean;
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
  send(delivery: Delivery): Promise<Outcome> {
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
      if (delivery.target.protocol === "udp") void this.#sendDatagrams(delivery, settle);
      else this.#post(delivery, settle);
    }).finally(() => this.#inFlight--);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closing.abort();
    await this.#connections[Symbol.asyncDispose]();
  }

  #post({ target, event, secrets, isVerified, timeoutMs = TIMEOUT_MS }: Delivery, settle: Settle): void {
    const clock = this.#clock;
    const timestamp = Math.floor(clock.now() / 1000);
    const headers = {
      "content-type": "application/json",
      "user-agent": "Tickwell",
      "webhook-id": event.id,
      "webhook-timestamp": String(timestamp),
      "webhook-signature": sign(secrets, event.id, timestamp, event.body),
    };
    let request: Dispatcher.DispatchController | undefined;
    let isOver = false;
    let answerBytes = 0;
    /** Set from a failing status until its excerpt is read. Whatever happens meanwhile, the status is the outcome. */
    let refusal: { chunks: Buffer[]; end(): void } | undefined;
    const hangUp = (): void => request?.abort(new Error("Hung up"));
    // One deadline for all of it, so that a trickle costs no more than silence.
    const cancelDeadline = clock.after(timeoutMs, () => {
      isOver = true;
      refusal?.end();
      settle(`No answer came within ${Math.round(timeoutMs / 100) / 10} s.`);
      hangUp();
    });

    this.#connections.to(target.origin).dispatch(
      { path: target.path, method: "POST", headers, body: event.body },
      {
        onRequestStart(controller) {
          // Unlike hanging up, this keeps a connection that came too late, so that the next push has it.
          if (isOver) throw new Error("Too late");
          request = controller;
        },
        onResponseStart(_controller, status, answer) {
          if (status < 200) return;
          if (status < 300) return settle(null, status);
          const retryAfterMs = readRetryAfter(answer["retry-after"], clock.now());
          if (!isVerified) return settle(causeOfStatus(status), status, retryAfterMs);
          const chunks: Buffer[] = [];
          const end = (): void => {
            cancelWait();
            refusal = undefined;
            settle(causeOfStatus(status), status, retryAfterMs, excerptOf(chunks));
          };
          const cancelWait = clock.after(EXCERPT_WAIT_MS, end);
          refusal = { chunks, end };
        },
        onResponseData(_controller, chunk) {
          answerBytes += chunk.length;
          refusal?.chunks.push(chunk);
          if (answerBytes >= EXCERPT_BYTES) refusal?.end();
          if (answerBytes > MAX_ANSWER_BYTES) hangUp();
        },
        onResponseEnd() {
          cancelDeadline();
          refusal?.end();
        },
        onResponseError(_controller, error) {
          cancelDeadline();
          refusal?.end();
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
