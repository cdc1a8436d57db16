import { readFileSync } from "node:fs";
import { join } from "node:path";
import { referenceData } from "@tickwell/testing";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import * as ta from "../index.ts";

const read = (path) => readFileSync(join(referenceData, "indicators", path), "utf8");

function sheet(path) {
  const rows = parse(read(path), { columns: true, bom: true, relax_column_count: true });
  const column = (name) => Float64Array.from(rows, (row) => Number(row[name] || Number.NaN));
  const named = (name) => Object.keys(rows[0]).find((each) => each.toLowerCase() === name);
  return {
    column,
    bars: ta.barsFrom((name) => column(named(name)).map((value) => (name === "time" ? value * 1000 : value))),
  };
}

/** The same bars have a value, from the very first, and each is within a millionth of the largest. */
function expectSame(actual, expected) {
  const known = expected.filter((value) => !Number.isNaN(value));
  const scale = Math.max(...known.map(Math.abs));
  expect(known.length).toBeGreaterThan(10);
  expect([...actual].map(Number.isNaN)).toEqual([...expected].map(Number.isNaN));
  expect(Math.max(...actual.map((value, bar) => Math.abs(value - expected[bar]) || 0))).toBeLessThan(1e-6 * scale);
}

describe.skipIf(!referenceData)("against published values", () => {
  // The file's market opens its day at 21:00 UTC.
  const session = (timeMs) => Math.floor((timeMs + 3 * ta.HOUR_MS) / ta.DAY_MS);
  test.each([
    ["mfi+rsi+stoch", "ta.rsi(close, 14)", (b) => ta.rsi(b.close, 14)],
    ["mfi+rsi+stoch", "ta.stoch(close, high, low, 20)", (b) => ta.stochastic(b, 20).k],
    ["wpr", "ta.wpr(20)", (b) => ta.williamsR(b, 20)],
    ["ma", "ta.sma(close, 10)", (b) => ta.sma(b.close, 10)],
    ["ma", "ta.sma(hlc3, 15)", (b) => ta.sma(ta.typicalPrice(b), 15)],
    ["ma", "ta.ema(close, 20)", (b) => ta.ema(b.close, 20)],
    ["ma", "ta.rma(high, 15)", (b) => ta.rma(b.high, 15)],
    ["macd", "ta.macd(close, 12, 26, 9).macd", (b) => ta.macd(b.close).macd],
    ["macd", "ta.macd(close, 12, 26, 9).signal", (b) => ta.macd(b.close).signal],
    ["macd", "ta.macd(close, 12, 26, 9).hist", (b) => ta.macd(b.close).histogram],
    ["tr", "ta.atr(14)", (b) => ta.atr(b, 14)],
    ["dmi", "ta.dmi(17, 14).dip", (b) => ta.dmi(b, 17, 14).plus],
    ["dmi", "ta.dmi(17, 14).dim", (b) => ta.dmi(b, 17, 14).minus],
    ["dmi", "ta.dmi(17, 14).adx", (b) => ta.dmi(b, 17, 14).adx],
    ["cci+cmo+cog", "ta.cci(close, 20)", (b) => ta.cci(b.close, 20)],
    ["bb", "ta.bb(close, 20, 2).base", (b) => ta.bollinger(b.close, 20).middle],
    ["bb", "ta.bb(close, 20, 2).upper", (b) => ta.bollinger(b.close, 20).upper],
    ["bb", "ta.bb(close, 20, 2).lower", (b) => ta.bollinger(b.close, 20).lower],
    ["bb", "ta.bbw(close, 20, 2.1)", (b) => ta.bollinger(b.close, 20, 2.1).width],
    ["iii+nvi+obv", "ta.obv", ta.obv],
    ["vwap", "ta.vwap(close)", (b) => ta.vwap(b, b.close, session)],
  ])("TradingView's %s: %s", (file, name, compute) => {
    const { bars, column } = sheet(`tradingview-pynecore/${file}.csv`);
    expectSame(compute(bars), column(name));
  });

  test.each([
    ["cmf", (b) => ta.cmf(b, 20)],
    ["roc", (b) => ta.roc(b.close, 14)],
    ["vwap", (b) => ta.vwap(b, undefined, () => 0)],
  ])("Skender's %s", (name, compute) => {
    const expected = Float64Array.from(
      JSON.parse(read(`skender/${name}.standard.json`)),
      (row) => row[name] ?? Number.NaN,
    );
    expectSame(compute(sheet("skender/default.csv").bars), expected);
  });

  test.each([
    ["CCI", (b) => ta.cci(ta.typicalPrice(b), 20)],
    ["ADX", (b) => ta.dmi(b, 14).adx],
  ])("StockCharts' %s", (name, compute) => {
    const { bars, column } = sheet(`stockcharts-ta/cs-${name.toLowerCase()}.csv`);
    expectSame(compute(bars), column(name));
  });
});
