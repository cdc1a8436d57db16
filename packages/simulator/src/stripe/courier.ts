import { createHmac } from "node:crypto";
import type { Cancel } from "@tickwell/core/clock";
import { isLoopbackUrl } from "./http.ts";
import type { Delivery } from "./storage.ts";
import type { Store } from "./store.ts";

/** The waits between them double from one second, about 34 minutes in all. Then the event is only listed. */
export const MAX_ATTEMPTS = 12;
const TIMEOUT_MS = 10_000;

export interface Signed {
  body: string;
  /** The value of the `Stripe-Signature` header. */
  signature: string;
}

export function sign(event: object, secret: string, seconds: number): Signed {
  const body = JSON.stringify(event, null, 2);
  const digest = createHmac("sha256", secret).update(`${seconds}.${body}`).digest("hex");
  return { body, signature: `t=${seconds},v1=${digest}` };
}

/** Posts queued events to their endpoints, one at a time. */
export class Courier {
  readonly #store: Store;
  readonly #secret: string;
  readonly #closing = new AbortController();
  #round: Promise<void> = Promise.resolve();
  #cancelRetry: Cancel | undefined;

  constructor(store: Store, secret: string) {
    this.#store = store;
    this.#secret = secret;
    // A restart may be what the endpoint was waiting for.
    for (const delivery of store.deliveries) delivery.dueAtMs = 0;
  }

  /** Resolves when every delivery that is due has had an attempt. */
  flush(): Promise<void> {
    // Only saving can fail here, and an unsaved outcome just repeats a delivery after a restart.
    this.#round = this.#round.then(() => this.#sendDue()).catch(() => {});
    return this.#round;
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.flush();
  }

  async #sendDue(): Promise<void> {
    const store = this.#store;
    const { clock } = store;
    this.#cancelRetry?.();
    const due = store.deliveries.filter(({ dueAtMs }) => dueAtMs <= clock.now());
    for (const delivery of due) {
      const done = await this.#attempt(delivery);
      if (!done && this.#closing.signal.aborted) break;
      delivery.dueAtMs = clock.now() + 1000 * 2 ** delivery.attempts++;
      if (done || delivery.attempts >= MAX_ATTEMPTS) {
        store.deliveries = store.deliveries.filter((other) => other !== delivery);
      }
    }
    const nextMs = store.deliveries.reduce((soonest, { dueAtMs }) => Math.min(soonest, dueAtMs), Infinity);
    if (nextMs < Infinity && !this.#closing.signal.aborted) {
      this.#cancelRetry = clock.after(Math.max(0, nextMs - clock.now()), () => void this.flush());
    }
    if (due.length > 0) store.save();
  }

  /** False if it is worth another try. */
  async #attempt(delivery: Delivery): Promise<boolean> {
    const event = this.#store.events.findLast(({ id }) => id === delivery.event);
    const { url, status } = this.#store.get("webhook_endpoint", delivery.endpoint);
    if (!event || status === "disabled" || !isLoopbackUrl(url)) return true;
    const { body, signature } = sign(event, this.#secret, this.#store.now());
    try {
      const response = await fetch(url, {
        method: "POST",
        headers: { "content-type": "application/json; charset=utf-8", "stripe-signature": signature },
        body,
        redirect: "manual",
        signal: AbortSignal.any([this.#closing.signal, AbortSignal.timeout(TIMEOUT_MS)]),
      });
      await response.body?.cancel();
      return response.ok;
    } catch {
      return false;
    }
  }
}
