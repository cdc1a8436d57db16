import { expect, test } from "vitest";
import { PARSE_EVERY, ReplyCheck, TICKWELL_REPLY } from "./reply-check.ts";

const newCheck = () => new ReplyCheck({ ticker: "BTC", usd: 65_000 }, TICKWELL_REPLY);
const reply = (fields) => JSON.stringify({ asset: "BTC", price: 65_010, stale: false, ...fields });

test.each([
  reply({ asset: "BTCX" }),
  reply({ price: 1900 }),
  reply({ price: "65010" }),
  reply({ stale: true }),
  '{"id":7,"status":429,"code":"rate_limited"}',
])("%s is not a price of BTC", (json) => {
  expect(() => newCheck().accept(json)).toThrow(json);
});

test("a price must change", () => {
  const check = newCheck();
  for (let count = 0; count < 2 * PARSE_EVERY; count++) check.accept(reply());
  expect(() => check.assertMoved()).toThrow("never changed");
  check.accept(reply({ price: 65_011 }));
  expect(() => check.assertMoved()).not.toThrow();
});
