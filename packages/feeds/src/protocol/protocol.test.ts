import { testDatabase } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { compilePath } from "./path.ts";
import { compileProtocol } from "./protocol.ts";
import { compileRule } from "./rule.ts";
import { readPrice, timeReader } from "./values.ts";

test.each([
  ["events[].trades[]", { events: [{ trades: [1, 2] }, {}, { trades: [3] }] }, [1, 2, 3]],
  ["result.*.c[0]", { result: { XXBTZUSD: { c: ["5", "6"] } } }, ["5"]],
  ["[0].last", [{ last: "7" }], ["7"]],
  ["data[]", { data: "text" }, []],
  ["a.b", { a: null }, []],
  ["constructor", {}, []],
  ["__proto__", {}, []],
])("the path %s", (path, root, expected) => {
  expect(compilePath(path).all(root)).toEqual(expected);
  expect(compilePath(path).first(root)).toEqual(expected[0]);
});

test.each([
  ["channel=spot.trades & event=update", { channel: "spot.trades", event: "update" }, true],
  ["channel=spot.trades & event=update", { channel: "spot.trades", event: "subscribe" }, false],
  ["topic^=publicTrade.", { topic: "publicTrade.BTCUSDT" }, true],
  ["error", { error: null }, false],
  ["code!=0", { code: "0" }, false],
  ["code!=0", { code: 51_001 }, true],
  ["a=1 & b=2 | c", { c: 0 }, true],
  ["name=\"R&D\" | name='a|b'", { name: "R&D" }, true],
  ['name!="a|b"', { name: "a|b" }, false],
  ['type == "trade"', { type: "trade" }, true],
])("the rule %s on %j is %s", (rule, frame, expected) => {
  expect(compileRule(rule)(frame)).toBe(expected);
});

test("prices are positive decimals, as numbers or text", () => {
  expect(["65083.67000", 63_498.1, "1.1e-7", ".5"].map(readPrice)).toEqual([65_083.67, 63_498.1, 1.1e-7, 0.5]);
  for (const bad of [0, "0.00", -1, "-1", "", " ", "abc", "0x1f", "1,5", "1e999", "NaN", true, [5], null]) {
    expect(readPrice(bad), String(bad)).toBeUndefined();
  }
});

test.each([
  ["rfc3339", "2026-08-09T21:05:42.514318Z", 1_786_309_542_514],
  ["rfc3339", "2026-08-09T23:05:42.5+02:00", 1_786_309_542_500],
  ["rfc3339", "2026-08-09T21:05:42", undefined],
  ["rfc3339", "2026-08-09T21:05:42.0140000000Z", 1_786_309_542_014],
  ["rfc3339", "2024-02-29T00:00:00Z", 1_709_164_800_000],
  ["rfc3339", "2026-02-29T00:00:00Z", undefined],
  ["rfc3339", "2026-08-09T24:00:00Z", undefined],
  ["unix_s", "1e999", undefined],
  ["unix_s", 1_786_309_542.514, 1_786_309_542_514],
  ["unix_ms", "1619093543708.2642", 1_619_093_543_708],
  ["unix_ms", 1_619_093_543, undefined],
  ["unix_us", 1_786_309_542_514_318, 1_786_309_542_514],
  ["unix_ns", JSON.parse("1786309542514000001"), 1_786_309_542_514],
])("a %s time of %s", (format, value, expected) => {
  expect(timeReader(format)(value)).toBe(expected);
});

test("a price is the number that JavaScript reads, whatever its length", async () => {
  const digits = fc.string({ unit: fc.constantFrom(..."0123456789"), maxLength: 12 });
  const decimals = fc.tuple(digits, fc.constantFrom(".", "", "..", ",", "-"), digits).map((parts) => parts.join(""));
  await fc.assert(
    fc.property(decimals, (text) => {
      const number = Number(text);
      expect(readPrice(text)).toBe(number > 0 && number < 1e15 ? number : undefined);
    }),
    { numRuns: 5000 },
  );
});

test("an RFC 3339 time is read the same, whichever was read before it", async () => {
  const times = fc.tuple(
    fc.constantFrom("2026-08-09T21:05", "2026-08-09T21:06", "2026-08-09t21:05", "2026-08-09 21:05", "2026-13-09T21:05"),
    fc.constantFrom(":00", ":07", ":59", ":60"),
    fc.constantFrom("", ".5", ".05", ".999", ".514318"),
    fc.constantFrom("Z", "z", "+00:00", "+02:00", "-02:00", "+25:00"),
  );
  await fc.assert(
    fc.property(times, ([minute, ...rest]) => {
      const expected = Date.parse(`${minute.replace(/[t ]/, "T")}${rest.join("").toUpperCase()}`);
      expect(timeReader("rfc3339")(minute + rest.join(""))).toBe(expected || undefined);
    }),
    { numRuns: 2000 },
  );
});

test("a row's templates keep symbols as text, and a bad row names its column", async () => {
  const { db } = await testDatabase();
  const row = await db
    .selectFrom("exchange_feeds")
    .selectAll()
    .where("exchange_name", "=", "gateio")
    .executeTakeFirst();
  const protocol = compileProtocol(row);
  expect(JSON.parse(protocol.subscribeMessage(['A"$&', "{TIME}"], 1, 5000))).toMatchObject({
    time: 5,
    payload: ['A"$&', "{TIME}"],
  });
  expect(protocol.rest.urlFor("A&b=/")).toMatch(/currency_pair=A%26b%3D%2F$/);

  const broken = {
    price_path: "a..b",
    error_match: "a &",
    ws_endpoint: "example.com",
    subscribe_template: "{SYMBOLS}}",
    symbol_path: " ",
  };
  for (const [column, value] of Object.entries(broken)) {
    expect(() => compileProtocol({ ...row, [column]: value })).toThrow(new RegExp(`^${column}: `));
  }
});
