export const INTRODUCTION = `One trustworthy US dollar price for each crypto asset, from the trades of several exchanges. Ask for it, stream it, or have it pushed to you.

Times are RFC 3339 in UTC. Prices are JSON numbers in plain decimals, never with an exponent. Trailing slashes are ignored, and any origin may call a route that takes a key. New fields can appear in any answer, so ignore those that you do not know.

Only a successful answer spends quota. A key with limits gets \`RateLimit\` and \`RateLimit-Policy\` headers with its prices. Errors are \`application/problem+json\`, with a \`code\` to branch on and a \`detail\` that says what to do.`;

/** In the reference's order. A tag that is not here comes last. */
export const CHAPTERS: Record<string, string> = {
  Prices: "The latest price of one asset or of many, and what your key has left.",
  Streams: "Each change of the prices that you name, over a WebSocket or as server-sent events.",
  Catalog: "What is priced, and from where.",
  Reports: "What a key has asked for, as JSON or as a file. They take a key with the scope `full`.",
  Webhooks: "Signed prices, pushed on a schedule. They take a key on a webhook plan, and spend no quota.",
  Alerts: "One signed event when a price crosses your line. They take a key with the scope `full`, and spend no quota.",
  "Free keys": "A key for an email, without an account.",
  Billing: "Plans, checkouts and receipts, through Stripe.",
  Status: "How the service is doing.",
};
