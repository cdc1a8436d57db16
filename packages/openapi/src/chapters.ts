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
  Candles:
    "History, and indicators on it. With a key, each answer here and in the next three chapters is one request. A login that names no key spends none.",
  Screener: "Every asset, filtered and sorted by values that are computed as candles close.",
  Scores:
    "Levels, scores, rankings, setups and watchlists, and the sentiment and fundamentals behind them. None of it is financial advice.",
  Signals:
    "Momentum signals, with every factor, rejection and outcome, and backtests of the same engine. Nothing here trades, and none of it is financial advice.",
  Analysis:
    "A trade idea from a market's candles or from a picture of a chart, and the operator's models that can add to it. None of it is financial advice.",
  Channels:
    "Where your signals, exit reminders and analyses are sent: webhooks, Discord, Telegram, Firebase and browsers. They take a key with the scope `full` or a login, and spend no quota.",
  CoinGecko: "CoinGecko's routes and error shapes, so that a program moves over by changing its base URL and key.",
  Accounts: "Logging in, and an account's own keys, purchases and payments.",
  "Market page": "What the web app's market table reads. They take a login, and spend no quota.",
  "Free keys": "A key for an email, without an account.",
  Billing: "Plans, checkouts and receipts, through Stripe.",
  "Back office":
    "Partner applications, support tickets, newsletters, demo requests, the impact map and page views. The operator can switch each off.",
  Status: "How the service is doing.",
  "Admin: cluster": "The nodes, their counters and the stores behind them.",
  "Admin: exchanges": "The feeds, and which assets each one carries.",
  "Admin: customers": "Customers, their keys, the tiers and the revenue.",
  "Admin: users": "Accounts, their roles and their access.",
  "Admin: billing": "The payment links that checkouts lead to.",
  "Admin: back office": "Partners, tickets, leads, the impact map, site analytics and personal data.",
  "Admin: mail": "Senders, templates, drafts, wording and newsletters.",
  "Admin: settings": "Parameters and profiles, which take effect without a restart.",
  "Admin: upkeep": "Jobs, clean-up, dead letters and the audit log.",
};
