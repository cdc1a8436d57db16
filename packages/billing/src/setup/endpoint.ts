import type Stripe from "stripe";
import { EVENT_TYPES } from "../events/read.ts";
import type { SetupStep } from "./step.ts";

const METADATA = { tickwell: "billing" };

/** Returns the signing secret of a new endpoint. Stripe never shows it again. */
export async function ensureEndpoint({ sdk, changed }: SetupStep, url: string): Promise<string | undefined> {
  const endpoints = (await sdk.webhookEndpoints.list({ limit: 100 })).data;
  const endpoint =
    endpoints.find((each) => each.url === url) ??
    endpoints.find(({ metadata }) => metadata?.tickwell === METADATA.tickwell);
  const wanted = { url, enabled_events: EVENT_TYPES, metadata: METADATA };
  if (!endpoint) {
    const { secret } = await sdk.webhookEndpoints.create({ ...wanted, description: "Tickwell billing" });
    changed(`Created the webhook endpoint ${url}`);
    return secret;
  }
  if (endpoint.url !== url || !hearsAll(endpoint)) {
    await sdk.webhookEndpoints.update(endpoint.id, { ...wanted, disabled: false });
    changed(`Updated the webhook endpoint ${url}`);
  }
  return undefined;
}

function hearsAll({ status, enabled_events: heard }: Stripe.WebhookEndpoint): boolean {
  return status !== "disabled" && (heard.includes("*") || EVENT_TYPES.every((type) => heard.includes(type)));
}
