import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PriceBook } from "./price-book.ts";
import { plainDecimal } from "./quote.ts";

const NOW = Date.UTC(2026, 5, 15);

function trade(exchange, quotePrice, ageSeconds = 0, { asset = "BTC", quote = "USD", id = 1, confirmedAtMs = 0 } = {}) {
  return { listing: { exchange, asset, quote }, quotePrice, timeMs: NOW - ageSeconds * 1000, id, confirmedAtMs };
}

function bookOf(trades) {
  const book = new PriceBook({ freshMs: 13_000, recentMs: 300_000 }, false);
  for (const each of trades) book.record(each);
  return book;
}

const read = (book, nowMs = NOW) => JSON.parse(book.quote("BTC", nowMs)?.readAt(nowMs).detailedJson ?? "null");
const priceOf = (...trades) => read(bookOf(trades));
const usdt = (exchange, price, age = 0) => trade(exchange, price, age, { asset: "USDT" });

describe("the price", () => {
  test("is the median of the fresh venues, with the far ones flagged", () => {
    const price = priceOf(trade("a", 100), trade("b", 101, 0.12), trade("c", 150), trade("d", 100.5, 20));
    expect(price).toMatchObject({ price: 101, source: "b-ws", sources: 2, stale: false, cache_age_seconds: 0.12 });
    expect(price).not.toHaveProperty("disputed");
    expect(price.venues.map((venue) => [venue.exchange, venue.fresh, venue.outlier])).toEqual([
      ["a", true, false],
      ["b", true, false],
      ["c", true, true],
      ["d", false, false],
    ]);
  });

  test("is the newer of the middle two", () => {
    expect(priceOf(trade("a", 100, 1), trade("b", 101, 2)).price).toBe(100);
    expect(priceOf(trade("a", 100, 2), trade("b", 101, 1)).price).toBe(101);
  });

  test("falls back on the recent venues when the only fresh one is alone in its view", () => {
    expect(priceOf(trade("a", 200), trade("b", 100, 60), trade("c", 101, 90))).toMatchObject({
      price: 101,
      sources: 2,
      stale: true,
    });
  });

  test("is disputed when no two venues agree, but not when there is only one", () => {
    expect(priceOf(trade("a", 100, 1), trade("b", 110, 2))).toMatchObject({ price: 100, disputed: true, sources: 1 });
    expect(priceOf(trade("a", 100), trade("b", 110, 301))).not.toHaveProperty("disputed");
  });

  test("counts exactly 2% as agreement", () => {
    expect(priceOf(trade("a", 1), trade("b", 1.02, 1))).toMatchObject({ sources: 2 });
    expect(priceOf(trade("a", 1), trade("b", 1.0201, 1))).toMatchObject({ sources: 1 });
  });

  test("is fresh for 13 s, stale to 300 s, and then gone", () => {
    const book = bookOf([trade("a", 100)]);
    const staleAt = (ms) => read(book, NOW + ms)?.stale;
    expect([0, 13_000, 13_001, 300_000, 300_001, 0].map(staleAt)).toEqual([false, false, true, true, undefined, false]);
  });

  test("is served however old its trade, while REST confirms it", () => {
    const confirmed = trade("a", 100, 86_400, { confirmedAtMs: NOW });
    expect(priceOf(confirmed)).toMatchObject({ price: 100, stale: true, source: "a-rest", cache_age_seconds: 86_400 });
    expect(priceOf(confirmed, trade("b", 120, 100)).price).toBe(120);
  });

  test("follows the trade id within one timestamp, also above 2^53", () => {
    const [first, second] = ["2290000001189048111", "2290000001189048112"];
    expect(priceOf(trade("a", 1, 0, { id: second }), trade("a", 2, 0, { id: first })).price).toBe(1);
    expect(priceOf(trade("a", 1, 0, { id: "1000" }), trade("a", 2, 0, { id: "999" })).price).toBe(1);
  });
});

describe("USDT books", () => {
  const btc = trade("x", 65_140.4, 0, { quote: "USDT" });

  test("count at par until USDT has a price, and then at that price, without float noise", () => {
    const book = bookOf([btc]);
    expect(read(book).price).toBe(65_140.4);
    book.record(usdt("a", 0.9997));
    expect(read(book).venues).toMatchObject([{ quote: "USDT", quote_price: 65_140.4, price: 65_120.85788 }]);
  });

  test("keep the last rate, however old", () => {
    expect(priceOf(btc, usdt("a", 0.5, 9000)).price).toBe(32_570.2);
  });

  test("are not moved by one venue's wrong USDT price, even against a single other", () => {
    expect(priceOf(btc, usdt("a", 1, 5), usdt("b", 1.5)).price).toBe(65_140.4);
    expect(priceOf(btc, usdt("a", 1, 900), usdt("b", 0.5)).price).toBe(65_140.4);
    expect(priceOf(btc, usdt("a", 0.5, 5), usdt("b", 1), usdt("c", 0.5, 3)).price).toBe(32_570.2);
  });
});

describe("the book", () => {
  test("works a quote out again for a new USDT rate only if it rests on that rate", () => {
    const book = bookOf([usdt("a", 1, 2), trade("a", 100), trade("x", 10, 0, { asset: "ETH", quote: "USDT" })]);
    const bitcoin = book.quote("BTC", NOW);
    expect(book.quote("ETH", NOW).price).toBe(10);
    book.record(usdt("a", 0.99, 1));
    expect(book.quote("BTC", NOW)).toBe(bitcoin);
    expect(book.quote("ETH", NOW).price).toBe(9.9);
  });

  test("takes a caller's text as a ticker only while that is in the map", () => {
    const book = bookOf([trade("a", 1, 0, { asset: "CRVUSD" })]);
    book.mapped = ["BTC"];
    book.retain(() => true);
    book.record(trade("a", 100));
    expect([book.mappedQuote("BTC", NOW).price, book.mappedQuote("CRVUSD", NOW)]).toEqual([100, undefined]);
    book.mapped = ["CRVUSD"];
    expect([book.mappedQuote("BTC", NOW), book.mappedQuote("CRVUSD", NOW).price]).toEqual([undefined, 1]);
  });
});

describe("properties", () => {
  const anyTrade = fc
    .record({
      exchange: fc.constantFrom("a", "b", "c", "d", "e", "f"),
      isRate: fc.boolean(),
      level: fc.constantFrom(0.9, 0.99, 1, 1.005, 1.01, 1.03, 2),
      age: fc.constantFrom(0, 1, 13, 14, 200, 400),
      id: fc.oneof(fc.nat(11), fc.nat(11).map(String)),
    })
    .map(({ exchange, isRate, level, age, id }) =>
      isRate && exchange < "d"
        ? trade(exchange, level, age, { asset: "USDT", id })
        : trade(exchange, level * 100, age, { quote: exchange < "d" ? "USD" : "USDT", id }),
    );

  test("arrival order, duplicates and reads in between never change the price", async () => {
    const histories = fc.array(anyTrade, { minLength: 1, maxLength: 40, size: "max" }).chain((trades) => {
      const twice = [...trades, ...trades.map((each) => ({ ...each }))];
      return fc.tuple(fc.constant(trades), fc.shuffledSubarray(twice, { minLength: twice.length }));
    });
    await fc.assert(
      fc.property(histories, ([trades, shuffled]) => {
        const book = bookOf([]);
        for (const each of shuffled) {
          book.record(each);
          read(book);
        }
        expect(read(book)).toEqual(priceOf(...trades));
      }),
      { numRuns: 1000 },
    );
  });

  test("one wrong venue among three or more recent ones never moves it more than 2% outside the others' range", async () => {
    const age = fc.oneof(fc.nat(13), fc.nat(300));
    const others = fc.array(fc.tuple(fc.double({ min: 90, max: 110, noNaN: true }), age), {
      minLength: 2,
      maxLength: 6,
    });
    const wrong = fc.tuple(
      fc.oneof(fc.double({ min: 1e-9, max: 1e9, noNaN: true }), fc.integer({ min: 80, max: 120 })),
      age,
    );
    await fc.assert(
      fc.property(others, wrong, (honest, [wrongPrice, wrongAge]) => {
        const trades = honest.map(([price, seconds], n) => trade(`honest${n}`, price, seconds));
        const { price } = priceOf(...trades, trade("wrong", wrongPrice, wrongAge));
        expect(price).toBeGreaterThanOrEqual(Math.min(...honest.map(([each]) => each)) * 0.98 - 1e-9);
        expect(price).toBeLessThanOrEqual(Math.max(...honest.map(([each]) => each)) * 1.02 + 1e-9);
      }),
      { numRuns: 3000 },
    );
  });

  test("nor does one venue's wrong USDT price, however old the others' are", async () => {
    const ages = fc.array(fc.nat(1000), { minLength: 1, maxLength: 2 });
    await fc.assert(
      fc.property(
        fc.double({ min: 0.01, max: 100, noNaN: true }),
        fc.nat(1000),
        ages,
        (wrong, wrongAge, honestAges) => {
          const rates = [usdt("wrong", wrong, wrongAge), ...honestAges.map((age, n) => usdt(`honest${n}`, 1, age))];
          const books = ["a", "b", "c", "x", "y", "z"].map((name) =>
            name < "x" ? trade(name, 100, 1) : trade(name, 100, 0, { quote: "USDT" }),
          );
          expect(Math.abs(priceOf(...rates, ...books).price - 100)).toBeLessThanOrEqual(2 + 1e-9);
        },
      ),
      { numRuns: 1000 },
    );
  });

  test("prices are written in plain decimals that read back exactly", async () => {
    expect(plainDecimal(1.2e-7)).toBe("0.00000012");
    await fc.assert(
      fc.property(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), (value) => {
        expect(plainDecimal(value)).toMatch(/^\d+(\.\d+)?$/);
        expect(Number(plainDecimal(value))).toBe(value);
      }),
      { numRuns: 1000 },
    );
  });
});

test("a ticker gets its own quote, among thousands and after the map changes", () => {
  const tickers = Array.from({ length: 3000 }, (_, n) => (n % 2 ? `Z${n}` : `LONGNAME${n}`));
  const book = bookOf(tickers.map((asset) => trade("a", 1, 0, { asset })));
  const answered = () => {
    book.preload([...tickers, "", "比"]);
    return tickers.map((ticker) => book.mappedQuote(ticker, NOW)?.asset);
  };
  book.mapped = tickers;
  expect([answered(), answered()]).toEqual([tickers, tickers]);
  book.mapped = tickers.slice(1000);
  expect(answered()).toEqual(tickers.map((ticker, n) => (n < 1000 ? undefined : ticker)));
});

test("an age is written as JSON writes it", () => {
  const quote = bookOf([trade("a", 100)]).quote("BTC", NOW);
  const agesMs = [...Array(3000).keys(), 299_990, 86_400_010, 315_360_000_070];
  const readings = agesMs.map((ms) => quote.readAt(NOW + ms));
  expect(readings.map(({ lastValue }) => lastValue)).toEqual(readings.map(({ ageSeconds }) => String(ageSeconds)));
});
