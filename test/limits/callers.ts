import { ADMIN_KEY, type HttpResult, http, ManualClock, type PricedNode, pricedNode } from "@tickwell/testing";

type Call = (route: string, body?: unknown, headers?: Record<string, string>) => Promise<HttpResult>;

export interface Callers extends PricedNode {
  clock: ManualClock;
  /** Each takes a route such as "GET /prices". A body that is text is sent as it is. */
  anyone: Call;
  customer: Call;
  admin: Call;
}

/** A node of every service, whose clock stands still. Each call is from a new address, unless it names one. */
export async function callers(environment: Record<string, string> = {}): Promise<Callers> {
  const clock = new ManualClock();
  const priced = await pricedNode({ BACKFILL: "off", TRUSTED_PROXIES: "127.0.0.1", ...environment }, clock);
  let calls = 0;
  const callAs =
    (credentials: Record<string, string>): Call =>
    (route, body, headers) => {
      const [method, path] = route.split(" ");
      return http(priced.node.url + path, {
        method,
        headers: { "X-Forwarded-For": `2001:db8:${(++calls).toString(16)}::1`, ...credentials, ...headers },
        ...(typeof body === "string" ? { body } : { json: body }),
      });
    };
  return {
    ...priced,
    clock,
    anyone: callAs({}),
    customer: callAs({ "X-API-Key": priced.key }),
    admin: callAs({ "X-Admin-Key": ADMIN_KEY }),
  };
}
