import { expect, test } from "vitest";
import { CandleReader } from "./reader.ts";

const NOW_MS = Date.UTC(2026, 5, 15);
const EXPECTED = [
  { time: Date.UTC(2024, 2, 12), open: 1234.5, high: 1300, low: 1200.25, close: 1290, volume: 1_290_000 },
  { time: Date.UTC(2024, 2, 13), open: 1290, high: 1310.75, low: 1280, close: 1305, volume: 500 },
];
const HEADER = "Date,Open,High,Low,Close,Volume";
const CLEAN = `${HEADER}\n2024-03-12,1234.5,1300,1200.25,1290,1290000\n2024-03-13,1290,1310.75,1280,1305,500\n`;
const dated = (first, second) => CLEAN.replace("2024-03-12", first).replace("2024-03-13", second);

async function read(content, hints = {}, chunkBytes = 1e6) {
  const bytes = Buffer.from(content);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkBytes) }, (_, n) =>
    bytes.subarray(n * chunkBytes, (n + 1) * chunkBytes),
  );
  const reader = await CandleReader.open(() => chunks, hints);
  const candles = (await Array.fromAsync(reader.candles(NOW_MS))).flat();
  return {
    candles: candles.map(({ line, ...candle }) => candle).sort((a, b) => a.time - b.time),
    warnings: reader.warnings,
  };
}

test.each(
  Object.entries({
    clean: CLEAN,
    "with a BOM and CRLF": `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`,
    "with CR alone, and no last one": CLEAN.trim().replaceAll("\n", "\r"),
    "in UTF-16, with tabs": Buffer.from(`\uFEFF${CLEAN.replaceAll(",", "\t")}`, "utf16le"),
    "in big-endian UTF-16 with no BOM": Buffer.from(CLEAN, "utf16le").swap16(),
    "with a title, blank rows and capitals": `Prices of 2024, daily\n\n${CLEAN.toUpperCase().replace("0\n", "0\n,,,,,\n\n")}`,
    "with spaces between its cells": CLEAN.replaceAll(",", "  ").replace("13  ", "13 00:00 "),
    "with no header": CLEAN.replace(`${HEADER}\n`, ""),
    "joined from two": CLEAN.replace("0\n", `0\n${HEADER}\n`),
    "in German":
      "sep=;\nDatum;Zuletzt;Eröffn.;Hoch;Tief;Vol.\n13.03.2024;1.305,0;1.290,0;1.310,75;1.280;0,5K\n12.03.2024;1.290;1.234,5;1.300;1.200,25;1,29M",
    "with quoted thousands":
      '"Date","Price","Open","High","Low","Vol."\n"03/13/24","$1,305","1,290","1,310.75","1,280","500"\n"03/12/24","1,290","1,234.50","1,300","1,200.25","1.29M"',
    "with spaces for thousands": CLEAN.replaceAll(",", ";")
      .replaceAll(".", ",")
      .replace("1290000", "1\u00a0290\u00a0000"),
    "in seconds, then microseconds": dated("1710201600", "1710288000000000"),
    "in nanoseconds, then a spreadsheet's days": dated("1710201600000000000", "45364"),
    "with dates of two forms": dated("2024-03-12", "03/13/2024"),
    "with zones": dated("2024-03-12T02:00:00+02:00", "2024-03-12 19:00 -0500"),
    "with months' names": dated('"Mar 12, 2024"', "13-Mar-24"),
    "with the clock apart": dated("2024.03.12,00:00", "2024.03.13,00:00").replace("Date", "<DATE>,<TIME>"),
    "with a spoilt Unix column beside the date": dated("1.7102E+12,2024-03-12", "1.71029E+12,2024-03-13").replace(
      "Date",
      "Unix,Date",
    ),
  }),
)("a file %s reads as the clean one, in chunks of any size", async (_name, content) => {
  for (const chunkBytes of [1e6, 5])
    expect(await read(content, {}, chunkBytes)).toEqual({ candles: EXPECTED, warnings: [] });
});

test.each([
  [CLEAN.replace("1310.75", "1270"), "Line 3: The high, 1270, is below the low, 1280."],
  [CLEAN.replace("1305", "1400"), "Line 3: The open, 1290, and the close, 1400, must lie"],
  [CLEAN.replace("1305", "n/a"), 'Line 3: The close is "n/a"'],
  [CLEAN.replace("1280", "0"), 'Line 3: The low cannot be "0"'],
  [CLEAN.replace(",500", ",-5"), 'Line 3: The volume cannot be "-5"'],
  [CLEAN.replace(",1305,500", ""), "Line 3: It has 4 cells"],
  [CLEAN.replace("1310.75", "1,310.75"), "Line 3: It has 7 cells"],
  [CLEAN.replace("0\n", "0\noops\n"), 'Line 3: "oops" is not a candle'],
  [dated("2024-03-12", "2024-02-30"), 'Line 3: The time "2024-02-30" is not a date'],
  [dated("2024-03-12", "2031-03-12"), "in the future"],
  [dated("1.7102E+12", "1.71029E+12"), "has lost digits"],
  [CLEAN.replace(HEADER, "Päivä,Avaus,Ylin,Alin,Päätös,Vaihto"), "Line 1: The header must name the open"],
  [dated("2024-03-12,BTC", "2024-03-13,ETH").replace("Date", "Date,Symbol"), "Import one asset at a time"],
  [CLEAN.replace("1290000", "12900 00"), 'Line 2: The volume is "12900 00"'],
  [CLEAN.replace(",500", ",500²"), 'Line 3: The volume is "500²"'],
  [dated("2024-03-11", "03/12/2024"), 'Line 3: In dates such as "03/12/2024", either the day or the month'],
  [`${CLEAN}${" ".repeat(65_537)}\n`, "A line is over 65536 characters"],
  ["PK\x03\x04…", "ZIP archive"],
  ["\n \n", "The file is empty"],
  ["x".repeat(70_000), "not a CSV file"],
  ['{"candles":[]}', "Is this a CSV file of candles?"],
])("a bad file is refused by its cause: %#", async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test("day and month order is settled from the whole column, or asked for", async () => {
  const daysOf = async (dates, hints) => {
    const { candles } = await read([HEADER, ...dates.map((date) => `${date},1,1,1,1,1`)].join("\n"), hints);
    return candles.map(({ time }) => new Date(time).toISOString().slice(5, 10)).join(" ");
  };
  expect(await daysOf(["11/03/2024", "12/03/2024", "13/03/2024"])).toBe("03-11 03-12 03-13");
  expect(await daysOf(["03/11/2024", "03/12/2024"])).toBe("03-11 03-12");
  expect(await daysOf(["12/01/2023", "01/01/2024", "02/01/2024"])).toBe("12-01 01-01 02-01");
  for (const doubtful of [
    ["01/01/2024", "02/01/2024"],
    ["03/04/2024 10:00", "03/04/2024 11:00"],
  ])
    await expect(daysOf(doubtful)).rejects.toThrow("Set date_order to dmy or mdy");
  expect(await daysOf(["01/01/2024", "02/01/2024"], { date_order: "mdy" })).toBe("01-01 02-01");
});

test("a mark that could be for decimals or for thousands is asked about", async () => {
  const file = "Date;Open;High;Low;Close\n2024-03-12;1,234;1,300;1,200;1,290";
  await expect(read(file)).rejects.toThrow('such as "1,234"');
  const opens = await Promise.all(
    ["point", "comma"].map(async (decimal) => (await read(file, { decimal })).candles[0].open),
  );
  expect(opens).toEqual([1234, 1.234]);
});

test("a volume in dollars is converted, and what is left out is told", async () => {
  const file =
    "Date,Open,High,Low,Close,Adj Close,Volume\n2024-03-12,10,12,8,10,10,500\n2024-03-13,null,null,null,null,null,null\nSource: a vendor";
  expect(await read(file)).toMatchObject({
    candles: [{ volume: 50 }],
    warnings: [/From line 4 on/, /no prices were left out: 1/, /in dollars/].map((each) => expect.stringMatching(each)),
  });
  expect((await read(file, { volume: "base" })).candles[0].volume).toBe(500);
});

test("long runs of spaces and CRs cost no more than other text, and a line at the limit is taken", async () => {
  const padded = `${CLEAN.split("\n")[2].replace(/500$/, (volume) => volume.padStart(65_502))}\n`;
  expect(padded).toHaveLength(65_537);
  const { candles } = await read(`${CLEAN}${padded.repeat(30)}${"\r".repeat(300_000)}#`);
  expect(candles).toEqual([EXPECTED[0], ...Array(31).fill(EXPECTED[1])]);
});

test.each([
  ["\t", "2024-03-12 00:00"],
  [" ", "2024-03-12"],
])("with no header, commas in numbers do not pass for the separator %j", async (separator, time) => {
  const row = [time, "100,250,000", "100,300,000", "100,200,000", "100,290,000", "5"].join(separator);
  expect((await read(row)).candles).toMatchObject([{ open: 100_250_000, close: 100_290_000, volume: 5 }]);
});
