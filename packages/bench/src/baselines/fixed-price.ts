const REPLY_BYTES = 230;

/** A reply in Tickwell's shape, padded so that its JSON is 230 bytes with the given extra fields. */
export function fixedPrice<Extra extends object>(extra: Extra): { asset: string } & Extra {
  const reply = {
    asset: "BTC",
    price: 65083.67,
    currency: "USD",
    timestamp: "2026-08-09T21:05:42.514Z",
    source: "coinbase-ws",
    sources: 4,
    cached: true,
    cache_age_seconds: 0.12,
    latency_ms: 0,
    stale: false,
    padding: "",
    ...extra,
  };
  reply.padding = "x".repeat(REPLY_BYTES - JSON.stringify(reply).length);
  return reply;
}
