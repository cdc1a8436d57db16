import { listOffers, type Offer } from "@tickwell/billing/catalog";
import { StripeFailure } from "@tickwell/billing/context";
import { EVENT_TYPES } from "@tickwell/billing/events";
import { StripeAccount } from "@tickwell/billing/stripe";
import { isLoopback } from "@tickwell/core/aws";
import { type Check, type Context, count, type Finding, fail, ok, skip, warn } from "./check.ts";

const SET_UP = 'Run "tickwell stripe setup".';
/** The most that one request may name. */
const LOOKUP_KEYS_AT_ONCE = 10;

export const stripe: Check = {
  needs: ["STRIPE_SECRET_KEY", "STRIPE_API_URL", "SECRETS_ID"],
  otherwise: "Check that this machine can reach Stripe's API, or the server in STRIPE_API_URL.",
  async *run(context) {
    const { STRIPE_SECRET_KEY: key, STRIPE_API_URL: apiUrl } = context.settings;
    if (key === undefined) return yield skip("STRIPE_SECRET_KEY is not set, so billing is off.");
    const account = new StripeAccount(key, apiUrl);
    try {
      await account.call((sdk) => sdk.prices.list({ limit: 1 }));
      const server = apiUrl ? `The server at ${new URL(apiUrl).host}` : "Stripe";
      yield ok(`${server} accepts the key, in ${key.includes("_test_") ? "test" : "live"} mode.`);
      yield await checkPrices(account, context);
      yield await checkEndpoint(account, context);
    } catch (error) {
      const status = error instanceof StripeFailure ? error.httpStatus : undefined;
      if (status === 401) {
        yield fail("Stripe refuses the key.", "Set STRIPE_SECRET_KEY to a current key from Stripe's dashboard.");
      } else if (status === 403) {
        yield fail(`${context.cause(error)}.`, "Give the restricted key that right, or use a secret key.");
      } else {
        throw error;
      }
    }
  },
};

async function checkPrices(account: StripeAccount, { database }: Context): Promise<Finding> {
  const db = await database();
  const offers = db && (await listOffers(db).catch(() => undefined));
  if (!offers) return skip("The prices are not checked until the database and its parameters are put right.");

  const wrong: string[] = [];
  for (let start = 0; start < offers.length; start += LOOKUP_KEYS_AT_ONCE) {
    wrong.push(...(await wronglyPriced(account, offers.slice(start, start + LOOKUP_KEYS_AT_ONCE))));
  }
  if (wrong.length === 0) return ok(`Its ${count(offers.length, "price")} match the tiers and parameters.`);
  return fail(`These prices are missing, archived or not as in the database: ${wrong.join(", ")}.`, SET_UP);
}

async function wronglyPriced(account: StripeAccount, offers: Offer[]): Promise<string[]> {
  const keys = offers.map(({ lookupKey }) => lookupKey);
  const { data } = await account.call((sdk) => sdk.prices.list({ lookup_keys: keys, limit: 100 }));
  const isSold = ({ lookupKey, amount, currency, interval }: Offer): boolean => {
    const price = data.find((each) => each.lookup_key === lookupKey && each.active);
    const asked = price?.custom_unit_amount?.preset ?? price?.unit_amount;
    return asked === amount && price?.currency === currency && (price.recurring?.interval ?? "once") === interval;
  };
  return offers.filter((offer) => !isSold(offer)).map(({ lookupKey }) => lookupKey);
}

async function checkEndpoint(account: StripeAccount, { settings }: Context): Promise<Finding> {
  const { data } = await account.call((sdk) => sdk.webhookEndpoints.list({ limit: 100 }));
  const atConsole = `${settings.PUBLIC_URL}/billing/webhook`;
  // Set-up may have been told another address, such as the receipt Lambda's.
  const endpoint = data.find(({ url }) => url === atConsole) ?? data.find(({ metadata }) => metadata?.tickwell);
  if (!endpoint) {
    const isLocal = !settings.STRIPE_API_URL && isLoopback(URL.parse(atConsole)?.hostname ?? "");
    return isLocal
      ? warn("Stripe cannot send events to this machine.", `Keep "stripe listen --forward-to ${atConsole}" running.`)
      : fail("There is no webhook endpoint, so renewals, refunds and cancellations go unheard.", SET_UP);
  }
  const { origin, pathname } = new URL(endpoint.url);
  const name = `The webhook endpoint ${origin}${pathname}`;
  if (endpoint.status === "disabled") return fail(`${name} is disabled.`, SET_UP);
  const heard: string[] = endpoint.enabled_events;
  const unheard = heard.includes("*") ? [] : EVENT_TYPES.filter((type) => !heard.includes(type));
  if (unheard.length > 0) return fail(`${name} does not get ${unheard.join(", ")}.`, SET_UP);
  return ok(`${name} gets every event that billing needs.`);
}
