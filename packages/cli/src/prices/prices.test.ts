import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { eventually, ManualClock, scratchFolder, streamingNode, tickwell } from "@tickwell/testing";
import { expect, test } from "vitest";
import { Board } from "./board.ts";
import { Ticker } from "./ticker.ts";

const BTC = {
  asset: "BTC",
  price: 65000.5,
  currency: "USD",
  timestamp: "T",
  source: "okx-ws",
  sources: 2,
  cache_age_seconds: 0.5,
};

test("price and watch find the stack or take a URL, keep every digit, and end cleanly", async () => {
  const { node, key, print, trade } = await streamingNode();
  await print("PEPE", 0.00000012);
  const data = scratchFolder();
  writeFileSync(
    join(data, "stack.json"),
    JSON.stringify({ pid: process.pid, url: node.url, api_key: key, database_url: "" }),
  );
  const none = { TICKWELL_URL: undefined, TICKWELL_KEY: undefined };
  const env = { TICKWELL_URL: new URL(node.url).host, TICKWELL_KEY: key };

  expect(await tickwell(["price", "btc,", "pepe", "ETH/BTC", "--data", data]).finished).toEqual({
    code: 1,
    stdout:
      "BTC   65000.5 USD     coinbase-ws  1 source  0.0 s old\nPEPE  0.00000012 USD  coinbase-ws  1 source  0.0 s old\n",
    stderr: expect.stringMatching(/^No price for ETH\/BTC: .*\n$/),
  });
  expect(await tickwell(["price", "BTC", "--url", node.url, "--data", data], { env: none }).finished).toMatchObject({
    code: 1,
    stderr: "A URL needs a key: add --key, or set TICKWELL_KEY.\n",
  });

  const [interrupted, piped] = [
    tickwell(["watch", "PEPE", "--json"], { env }),
    tickwell(["watch", "BTC", "ETH"], { env }),
  ];
  await eventually(() => interrupted.output() && piped.output());
  interrupted.child.kill("SIGINT");
  expect(await interrupted.finished).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^\{"asset":"PEPE","price":0\.00000012,.*\}\n$/),
    stderr: "",
  });
  piped.child.stdout.destroy();
  await trade("BTC", 65001);
  expect(await piped.finished).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^\S+Z {2}BTC {2}65000.5 USD .*\n\S+Z {2}ETH {2}1900 USD .*\n$/),
    stderr: "",
  });
});

test("a terminal's rows are labelled, age, fit the window, and are drawn over", () => {
  const [clock, frames] = [new ManualClock(), []];
  using board = new Board({ rows: 5, columns: 50, write: (text) => frames.push(text) }, clock);
  board.onPrices([{ ...BTC, disputed: true, simulated: true }]);
  board.onUnavailable(["PEPE", "ETH"]);
  clock.advance(200);
  board.onTrouble("Lost\x1b[2J.");
  clock.advance(200);
  expect(frames.map((frame) => frame.replaceAll("\x1b[K", ""))).toEqual([
    "BTC   65000.5 USD      disputed simulated  okx-w…\nPEPE  no recent trade\nand 1 more\n\x1b[J",
    "\x1b[3FBTC   65000.5 USD      stale disputed simulated …\nPEPE  no recent trade\nand 1 more\nLost\ufffd[2J.\n\x1b[J",
  ]);
});

test("a slow reader gets the latest price of each asset, and nothing piles up", async () => {
  const lines = [];
  const out = new Writable({ highWaterMark: 1, write: (text, _, done) => lines.push(`${text}`) && setImmediate(done) });
  using ticker = new Ticker(out, out, false);
  for (let price = 1; price <= 1000; price++) ticker.onPrices([{ ...BTC, price, stale: true }]);
  await expect
    .poll(() => lines)
    .toEqual([
      "T  BTC  1 USD  okx-ws  2 sources  0.5 s old  stale\n",
      "T  BTC  1000 USD  okx-ws  2 sources  0.5 s old  stale\n",
    ]);
});
