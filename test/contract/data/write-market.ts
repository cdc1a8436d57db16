import { csvOf, DAY_MS, eventually, wavyCandles } from "@tickwell/testing";
import type { Installation } from "./installation.ts";

const MODEL_TOKEN = "dummy-token-of-no-model";

/** Candles, and what the operator and a customer keep beside them. Returns the model's token. */
export async function writeMarket({ call, db, clock }: Installation, buyer: { key: string }): Promise<string> {
  const fromMs = (Math.floor(clock.now() / DAY_MS) - 60) * DAY_MS;
  await call("admin", "POST", "/api/v1/ohlcv/BTC/import", csvOf(wavyCandles(60, { fromMs, price: 64_000 })));
  await call("admin", "POST", "/api/v1/fundamentals/import", "symbol,circulating_supply\nBTC,19900000\n");
  await call("admin", "POST", "/api/v1/sentiment/BTC", { text: "Bitcoin rallies to a record high", source: "desk" });
  await call("admin", "PUT", "/api/v1/control/engine", { algorithm_profile: "advanced" });
  const signal = await call("admin", "POST", "/api/v1/signals", { symbol: "ETH", price: 1900, reason: "A breakout." });
  await eventually(() => db.selectFrom("analyses").select("asset").executeTakeFirst());

  const filter = { conditions: [{ field: "rsi_14", op: "lt", value: 30 }], sort: "-sharpe" };
  const weights = { technical: 0.4, levels: 0.2, momentum: 0.2, sentiment: 0.1, fundamentals: 0.1 };
  await call(buyer, "POST", "/api/v1/screening/screens", { name: 'Dips, "deep" ones', filter });
  await call(buyer, "PUT", "/api/v1/scores/weights", { weights });
  await call(buyer, "POST", "/api/v1/watchlist/BTC");
  await call(buyer, "PUT", `/api/v1/signals/${signal.id}/reminder`, { after_minutes: 60 });
  await call(buyer, "PUT", "/api/v1/analyze/settings", {
    default_pair: "BTC",
    default_timeframe: "1d",
    risk_reward: 3,
  });
  await call(buyer, "POST", "/api/v1/analyze/market", {});

  // Switched off, so that nothing ever calls it.
  const model = { task: "explanation", api: "openai", url: "https://models.example.com/v1", model: "qwen3" };
  await call("admin", "PUT", "/api/v1/models/writer", { ...model, token: MODEL_TOKEN, enabled: false });
  return MODEL_TOKEN;
}
