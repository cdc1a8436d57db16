import { once } from "node:events";
import { createServer } from "node:http";
import { HOUR_MS } from "@tickwell/analytics";
import { testDatabase } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { marketJobs } from "./jobs.ts";

const NOW_MS = Date.UTC(2026, 5, 15);
const ago = (hours) => new Date(NOW_MS - hours * HOUR_MS);

async function setUp(name, answers) {
  const { db } = await testDatabase();
  const asked = [];
  const server = createServer(({ url: path, headers }, response) => {
    asked.push({ path, headers });
    const [status, body] = answers(path);
    response.writeHead(status).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const job = marketJobs("a-key").find((each) => each.name === name);
  const set = (key, value) => db.insertInto("application_parameters").values({ key, value }).execute();
  return { db, url: `http://127.0.0.1:${server.address().port}`, asked, set, run: () => job.run(db, NOW_MS) };
}

test("news feeds give each named asset its headlines once, and a broken feed stops no other", async () => {
  const item = (title, date, link = "https://news.example/a") =>
    `<item><title>${title}</title><link>${link}</link><pubDate>${date?.toUTCString() ?? ""}</pubDate></item>`;
  const FEEDS = {
    rss: `<?xml version="1.0"?><rss version="2.0"><channel><title>News</title>${[
      item("<![CDATA[<b>Bitcoin Cash</b> plunges]]>", ago(1), "javascript:alert(1)"),
      item("ETH &amp; $FLOW rally", ago(2)),
      item("Optimism grows near a link", ago(2)),
      item("Bitcoin soared", ago(100)),
      item("Bitcoin crashed"),
    ].join("")}</channel></rss>`,
    atom: `<feed xmlns="http://www.w3.org/2005/Atom"><title>News</title><entry><title>Solana outage</title><updated>${ago(3).toISOString()}</updated></entry></feed>`,
  };
  const { db, url, set, run } = await setUp("sentiment_feeds", (path) => [
    200,
    FEEDS[path.split("/").at(-1)] ?? "<html>",
  ]);
  expect(await run()).toBe(0);
  await set("sentiment_feed_urls", `${url}/broken ${url}/rss\n${url}/atom ${url}/rss`);
  await expect(run()).rejects.toThrow(`Could not read ${new URL(url).host}`);
  const rows = await db.selectFrom("sentiment_items").selectAll().orderBy("asset").execute();
  expect(rows.map(({ asset, text, url, polarity }) => [asset, text, url, Math.sign(polarity)])).toEqual([
    ["BCH", "Bitcoin Cash plunges", null, -1],
    ["ETH", "ETH & $FLOW rally", "https://news.example/a", 1],
    ["FLOW", "ETH & $FLOW rally", "https://news.example/a", 1],
    ["SOL", "Solana outage", null, -1],
  ]);
});

test("supplies come from an API like CoinGecko's, and stay as they were when it fails", async () => {
  const coins = [
    { id: "bitcoin", circulating_supply: 19.9e6, total_supply: 19.9e6, max_supply: 21e6 },
    { id: "ripple", circulating_supply: 5e10, max_supply: null },
    { id: "ethereum", circulating_supply: 0 },
    { id: "stranger", circulating_supply: 1 },
    null,
  ];
  let answer = [200, JSON.stringify(coins)];
  const { db, url, asked, set, run } = await setUp("fundamentals_supply", () => answer);
  expect(await run()).toBe(0);
  await set("fundamentals_url", `${url}/api/v3/`);
  expect(await run()).toBe(2);
  expect(asked).toMatchObject([
    {
      path: expect.stringMatching(/v3\/coins\/markets\?vs_currency=usd.*ripple/),
      headers: { "x-cg-demo-api-key": "a-key" },
    },
  ]);
  answer = [429, "{}"];
  await expect(run()).rejects.toThrow("HTTP 429");
  expect(await db.selectFrom("asset_supplies").selectAll().orderBy("asset").execute()).toMatchObject([
    { asset: "BTC", circulating_supply: 19.9e6, max_supply: 21e6 },
    { asset: "XRP", max_supply: null },
  ]);
});
