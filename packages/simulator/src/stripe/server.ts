import type { IncomingMessage } from "node:http";
import { type Clock, systemClock } from "@tickwell/core/clock";
import { serve } from "../serve.ts";
import { answerApi, apiError, type Secrets } from "./api/answer.ts";
import { controlOf, type StripeControl } from "./control.ts";
import { Courier } from "./courier.ts";
import { type Answer, readCall } from "./http.ts";
import { answerPage, errorPage } from "./pages/answer.ts";
import { Refusal } from "./refusal.ts";
import { expireOverdue } from "./sessions.ts";
import { fileStorage, memoryStorage } from "./storage.ts";
import { Store } from "./store.ts";

export interface StripeOptions extends Secrets {
  port?: number;
  /** Where the account is kept. Without it, it is in memory only. */
  directory?: string;
  clock?: Clock;
  /** With `false`, events are listed and never posted. */
  deliver?: boolean;
}

export interface StripeStandIn extends StripeControl {
  url: string;
  /** Runs before each API call. A number that it returns is answered as that HTTP error. */
  beforeCall: ((method: string, path: string) => number | undefined | Promise<number | undefined>) | undefined;
  close(): Promise<void>;
}

/** Serves the part of Stripe that Tickwell uses on loopback: the API, the hosted pages and signed events. */
export async function startStripe(options: StripeOptions): Promise<StripeStandIn> {
  const { port = 0, directory, webhookSecret, clock = systemClock, deliver = true } = options;
  const store = new Store(directory === undefined ? memoryStorage() : fileStorage(directory), clock);
  const courier = deliver ? new Courier(store, webhookSecret) : undefined;
  let closed: Promise<void> | undefined;

  async function answer(request: IncomingMessage): Promise<Answer> {
    const isApi = request.url?.startsWith("/v1/");
    try {
      const call = await readCall(request);
      const fault = isApi ? await standIn.beforeCall?.(call.method, call.path) : undefined;
      if (fault !== undefined) throw new Refusal(fault, "Simulated fault.");
      expireOverdue(store);
      return isApi ? answerApi(store, call, options) : answerPage(store, call);
    } catch (error) {
      const refusal = error instanceof Refusal ? error : new Refusal(500, (error as Error).message);
      return isApi ? apiError(refusal) : errorPage(refusal);
    }
  }

  const server = await serve(port, async (request, response) => {
    const { status, headers, body } = await answer(request);
    response.writeHead(status, headers).end(body);
  });
  store.origin = server.url;
  store.afterChange = () => void courier?.flush();
  store.afterChange();

  async function close(): Promise<void> {
    await Promise.all([server.close(), courier?.close()]);
  }

  const standIn: StripeStandIn = {
    ...controlOf(store, webhookSecret),
    url: store.origin,
    beforeCall: undefined,
    close: () => (closed ??= close()),
  };
  return standIn;
}
