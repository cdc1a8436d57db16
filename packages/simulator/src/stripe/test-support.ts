import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Clock } from "@tickwell/core/clock";
import Stripe from "stripe";
import { type StripeOptions, startStripe } from "./server.ts";

export const SECRETS = { secretKey: "sk_test_local", webhookSecret: "whsec_local" };
export const BUYER = { email: "ada@example.com", name: "Ada" };
export const MONTHLY = { recurring: { interval: "month" } } as const;

/** Servers that close when their test ends. */
export function stripeFixtures<C extends Clock>(
  onTestFinished: (cleanUp: () => void | Promise<void>) => void,
  TestClock: new () => C,
) {
  /** A stand-in with the real client. */
  async function testStripe(options: Partial<StripeOptions> = {}) {
    const clock = new TestClock();
    const standIn = await startStripe({ ...SECRETS, clock, ...options });
    onTestFinished(() => standIn.close());
    const { port } = new URL(standIn.url);
    const connect = (key: string) =>
      new Stripe(key, { host: "127.0.0.1", port, protocol: "http", maxNetworkRetries: 0 });
    const stripe = connect(SECRETS.secretKey);

    /** A product with one price, whose lookup key is `name`, and a payment link that leads to `successUrl`. */
    async function sell(name: string, fields: Partial<Stripe.PriceCreateParams>, successUrl?: string) {
      const { id: product } = await stripe.products.create({ name });
      const price = await stripe.prices.create({ product, currency: "usd", lookup_key: name, ...fields });
      const { url } = await stripe.paymentLinks.create({
        line_items: [{ price: price.id, quantity: 1 }],
        after_completion: successUrl ? { type: "redirect", redirect: { url: successUrl } } : undefined,
      });
      return { product, price: price.id, url };
    }

    return { standIn, stripe, clock, connect, sell };
  }

  /** The seller's site. It keeps each post, and answers it with `status`. */
  async function testSeller() {
    const seller = { url: "", status: 200, posts: [] as { body: string; signature: string }[] };
    const server = createServer(async (request, response) => {
      const [body, { status }] = [await text(request), seller];
      if (request.method === "POST")
        seller.posts.push({ body, signature: String(request.headers["stripe-signature"]) });
      response.writeHead(status, { "content-type": "text/html" }).end("<h1>The seller</h1>");
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close().closeAllConnections());
    seller.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    return seller;
  }

  return { testStripe, testSeller };
}
