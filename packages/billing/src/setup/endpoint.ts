import type Stripe from "stripe";
import { EVENT_TYPES } from "../events/read.ts";
import type { SetupStep } from "./step.ts";

const METADATA = { tickwell: "billing" };
/** An endpoint otherwise gets its account's version, and before 2024-10-28 a card's refund sent no `refund.failed`. */
const API_VERSION: Stripe.LatestApiVersion = "2026-12-16.endive";

/** Returns the signing secret of a new endpoint. Stripe never shows it again. */
export async function ensureEndpoint({ sdk, changed }: SetupStep, url: string): Promise<string | undefined> {
  const endpoints = (await sdk.webhookEndpoints.list({ limit: 100 })).data;
  const endpoint =
    endpoints.find((each) => each.url === url) ??
    endpoints.find(({ metadata }) => metadata?.tickwell === METADATA.tickwell);
  const wanted = { url, enabled_events: EVENT_TYPES, metadata: METADATA };
  if (!endpoint) {
    const fields = { ...wanted, description: "Tickwell billing", api_version: API_VERSION };
    const { secret } = await sdk.webhookEndpoints.create(fields);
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
