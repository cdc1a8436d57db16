import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Metrics } from "@tickwell/core/telemetry";
import * as fc from "fast-check";
import { altered, damaged, parsed, property, REFUSED, stretched } from "../../../../test/fuzz/kit.ts";
import { compileProtocol } from "../protocol/protocol.ts";
import { feedCounters, frameReader } from "./frame-reader.ts";

const NOW_MS = Date.UTC(2026, 7, 20);
const SYMBOLS = ["BTC", "ETH"].flatMap((asset) =>
  ["-USD", "/USD", "usd", "USDT", "-USDT", "_USDT"].map((quote) =>
    quote === "usd" ? `${asset.toLowerCase()}usd` : asset + quote,
  ),
);
const listOf = (value) => (Array.isArray(value) ? value : []);
const iso = (timeMs) => new Date(timeMs).toISOString().replace("Z", "318Z");

/** Each exchange's frames, written and read directly, without its row: `read` gives symbols, prices and times. */
const VENUES = {
  coinbase: {
    write: (product_id, price, ms) => ({
      channel: "market_trades",
      events: [{ trades: [{ product_id, price, trade_id: "1", time: iso(ms) }] }],
    }),
    read: (frame) =>
      listOf(frame.channel === "market_trades" && frame.events)
        .flatMap((event) => listOf(event?.trades))
        .map((trade) => [trade?.product_id, trade?.price, fromRfc3339(trade?.time)]),
  },
  kraken: {
    write: (symbol, price, ms) => ({ channel: "trade", data: [{ symbol, price: Number(price), timestamp: iso(ms) }] }),
    read: (frame) =>
      listOf(frame.channel === "trade" && frame.data).map((t) => [t?.symbol, t?.price, fromRfc3339(t?.timestamp)]),
  },
  gemini: {
    write: (s, p, ms) => ({ E: ms * 1e6 + 318_000, s, t: 7, p, q: "1" }),
    read: ({ E, s, t, p, q }) => ((t ?? null) === null || (q ?? null) === null ? [] : [[s, p, decimal(E) / 1e6]]),
  },
  gateio: {
    write: (currency_pair, price, ms) => ({
      ...{ channel: "spot.trades", event: "update" },
      result: { id: 7, currency_pair, price, create_time_ms: `${ms}.318` },
    }),
    read: ({ channel, event, result: t }) =>
      channel === "spot.trades" && event === "update" ? [[t?.currency_pair, t?.price, decimal(t?.create_time_ms)]] : [],
  },
  bybit: {
    write: (s, p, T) => ({ topic: `publicTrade.${s}`, data: [{ i: "7", T, p, s }] }),
    read: ({ topic, data }) =>
      listOf(topic?.startsWith?.("publicTrade.") && data).map((t) => [t?.s, t?.p, decimal(t?.T)]),
  },
  okx: {
    write: (instId, px, ms) => ({ arg: { channel: "trades" }, data: [{ instId, px, tradeId: "7", ts: `${ms}` }] }),
    read: ({ arg, data }) => listOf(arg?.channel === "trades" && data).map((t) => [t?.instId, t?.px, decimal(t?.ts)]),
  },
  binance: {
    write: (s, p, T) => ({ data: { e: "trade", s, p, T, t: 7 } }),
    read: ({ data: t }) => (t?.e === "trade" ? [[t.s, t.p, decimal(t.T)]] : []),
  },
};

function decimal(value) {
  const isDecimal = typeof value === "string" && /^[\d.][-+\d.eE]{0,63}$/.test(value);
  return isDecimal || typeof value === "number" ? Number(value) : Number.NaN;
}

function fromRfc3339(value) {
  const form = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.(\d+))?(?:Z|([-+])([01]\d|2[0-3]):([0-5]\d))$/i;
  const [, day, clock, fraction = "", sign = "+", hours = 0, minutes = 0] =
    form.exec(typeof value === "string" ? value : "") ?? [];
  const local = new Date(`${day}T${clock}.${fraction.padEnd(3, "0").slice(0, 3)}Z`);
  // A day that the calendar lacks comes back as another.
  if (!local.toJSON()?.startsWith(`${day}T${clock}`)) return Number.NaN;
  return local.getTime() - Number(`${sign}1`) * (hours * 60 + Number(minutes)) * 60_000;
}

function expectedTrades(name, text) {
  return VENUES[name]
    .read(Object(parsed(text)))
    .map(([symbol, price, timeMs]) => [symbol, decimal(price), Math.floor(timeMs + 0.0005)])
    .filter(([symbol, price]) => SYMBOLS.includes(symbol) && price >= 1e-18 && price < 1e15)
    .filter(([, , timeMs]) => timeMs >= Date.UTC(2009, 0) && timeMs <= NOW_MS + 10_000);
}

const trade = fc.tuple(
  fc.constantFrom(...SYMBOLS),
  fc.tuple(fc.integer({ min: 1, max: 1e9 }), fc.nat(12)).map(([digits, scale]) => (digits / 10 ** scale).toFixed(12)),
  fc.integer({ min: Date.UTC(2020, 0), max: NOW_MS }),
);
const nearMisses = fc.constantFrom(
  ...["02-28T23", "02-29T00", "04-31T00", "03-31T00", "03-05T24"].map((part) => `2026-${part}:00:00Z`),
  ...["2026-03-05T10:00:00", "2026-03-05 10:00:00-02:00", NOW_MS + 10_000, NOW_MS + 10_001, NOW_MS / 1000],
  ...["1,5", "-1", "1e-18", "1e-19", "1e15", " 5", "5.", "Infinity", ["5"]],
);

/** Frames as the exchange really sent them, where the reference data is at hand. */
function realFrames(name) {
  const folder = process.env.TICKWELL_REFERENCE_DATA;
  const lines = folder && name !== "gemini" ? readFileSync(`${folder}/feeds/${name}.jsonl`, "utf8").split("\n") : [];
  return lines.filter((line) => line.length < 2000 && parsed(line));
}

export async function properties(db) {
  const counters = feedCounters(new Metrics());
  const rows = await db.selectFrom("exchange_feeds").selectAll().execute();
  const listings = SYMBOLS.map((symbol) => ({ symbol }));
  const protocols = new Map(rows.map((row) => [row.exchange_name, compileProtocol(row)]));
  function tradesIn(name, text) {
    const trades = [];
    const onTrade = ({ listing, quotePrice, timeMs }) => trades.push([listing.symbol, quotePrice, timeMs]);
    frameReader(protocols.get(name), listings, counters(name), { onTrade, onOther() {} })(text, NOW_MS);
    return trades;
  }

  const spoilt = Object.entries(VENUES).map(([name, { write }]) => {
    const real = realFrames(name);
    const written = trade.map((parts) => JSON.stringify(write(...parts)));
    const texts = real.length > 0 ? fc.oneof(written, fc.constantFrom(...real)) : written;
    const frames = texts.map((each) => JSON.parse(each));
    const text = fc.oneof(
      { weight: 30, arbitrary: damaged(texts, '0123456789eE-+.,:"[]{}') },
      { weight: 30, arbitrary: altered(frames, nearMisses).map(JSON.stringify) },
      stretched(texts, ["[", "0", " ", "{},"], 100_000),
    );
    return fc.tuple(fc.constant(name), text);
  });

  return {
    "each seeded exchange's row reads a trade exactly": property(
      200,
      fc.tuple(fc.constantFrom(...protocols.keys()), trade),
      ([name, [symbol, price, timeMs]]) => {
        const text = JSON.stringify(VENUES[name].write(symbol, price, timeMs));
        assert.deepEqual(tradesIn(name, text), [[symbol, Number(price), timeMs]]);
      },
    ),

    "a damaged frame gives just the sound trades that are written in it": property(
      1500,
      fc.oneof(...spoilt),
      ([name, text]) => {
        const trades = tradesIn(name, text);
        assert.deepEqual(trades, expectedTrades(name, text));
        return trades[0] ?? REFUSED;
      },
    ),
  };
}
