import { expect, test } from "vitest";
import { AssetNames } from "./asset-names.ts";

const names = new AssetNames([
  { asset: "XRP", name: "XRP", coingecko_id: "ripple", aliases: [] },
  { asset: "RLUSD", name: "Ripple USD", coingecko_id: "ripple-usd", aliases: [] },
  { asset: "PYUSD", name: "PayPal USD", coingecko_id: "paypal-usd", aliases: [] },
]);

test.each([
  ["Ripple USD", "RLUSD"],
  ["ripple-usd", "RLUSD"],
  ["Ripple/USD", "XRP"],
  ["ripple-usdt", "XRP"],
  ["paypal_usd", "PYUSD"],
  ["ripple_usd", "That could be XRP or RLUSD. Give the ticker."],
])("where a name can also be another asset's pair, %j gives %j", (text, expected) => {
  expect(names.resolve(text).detail ?? names.resolve(text)).toBe(expected);
});

test("a name can have 64 characters", () => {
  expect([64, 65].map((length) => names.resolve("XRP".padEnd(length)))).toMatchObject([
    "XRP",
    { code: "invalid_request" },
  ]);
});
