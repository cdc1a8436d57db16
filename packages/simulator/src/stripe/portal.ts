import type { Stored } from "./objects.ts";
import { invalid } from "./refusal.ts";
import type { Store } from "./store.ts";

/** Beyond this the oldest portal session is forgotten. */
const MAX_PORTAL_SESSIONS = 1000;

/** A portal session for one customer or, from the login page, for all that was bought under an address. */
export function openPortal(
  store: Store,
  configuration: Stored<"billing_portal.configuration">,
  visitor: { customer?: string; email?: string; return_url?: string },
): Stored<"billing_portal.session"> {
  if (!configuration.active) throw invalid("This portal configuration is inactive.", "configuration");
  const portal = store.add("billing_portal.session", {
    configuration: configuration.id,
    customer: visitor.customer ?? null,
    return_url: visitor.return_url ?? configuration.default_return_url,
    internal: { email: visitor.email },
  });
  store.keepNewest(MAX_PORTAL_SESSIONS, store.all("billing_portal.session"));
  return portal;
}
