import { DAY_MS, polarityOf } from "@tickwell/analytics";
import { requireParameters } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";
import { messageOf, OperatorError } from "@tickwell/core/errors";
import { readCapped } from "@tickwell/core/fetch";
import { addItems, linkOf, lookbackFrom, MAX_TEXT, type NewItem } from "./items.ts";

const TIMEOUT_MS = 10_000;
const MAX_FEED_BYTES = 2 * 1024 * 1024;
const MAX_STORIES = 200;
/** A headline about more assets than this says little of any one. */
const MAX_ASSETS = 5;
const KEPT_DAYS = 30;

interface Story {
  title: string | undefined;
  link: string | undefined;
  date: string | undefined;
}

/** Reads every configured feed, and returns how many items were new. One that fails does not stop the others. */
export async function readNews(db: Database, nowMs: number): Promise<number> {
  await db
    .deleteFrom("sentiment_items")
    .where("published_at", "<", new Date(nowMs - KEPT_DAYS * DAY_MS))
    .execute();
  const { sentiment_feed_urls } = await requireParameters(db, "sentiment_feed_urls");
  if (!sentiment_feed_urls) return 0;

  const assets = await db
    .selectFrom("tickers")
    .leftJoin("assets", "assets.asset", "tickers.symbol")
    .select(["symbol", "name"])
    .where("is_active", "=", true)
    .execute();
  const assetsIn = assetFinder(assets);
  const failures: string[] = [];
  let added = 0;
  for (const url of sentiment_feed_urls.split(/\s+/)) {
    const source = new URL(url).host;
    const stories = await fetchStories(url).catch((error: unknown) => {
      failures.push(`${source}: ${messageOf(Object(error).cause ?? error)}`);
      return [];
    });
    const items = stories.slice(0, MAX_STORIES).flatMap(({ title = "", link, date = "" }): NewItem[] => {
      const text = title
        .replaceAll(/<[^<>]*>|[\s\p{Cc}]+/gu, " ")
        .replaceAll(/ +/g, " ")
        .trim()
        .slice(0, MAX_TEXT)
        .toWellFormed();
      // Without a date, an old story would pass for news.
      const published_at = new Date(Math.min(Date.parse(date), nowMs));
      const about = published_at >= lookbackFrom(nowMs) ? assetsIn(text) : [];
      if (about.length > MAX_ASSETS) return [];
      return about.map((asset) => ({
        asset,
        text,
        url: linkOf(link),
        source,
        polarity: polarityOf(text),
        published_at,
      }));
    });
    added += (await addItems(db, items)).length;
  }
  if (failures.length > 0) throw new OperatorError(`Could not read ${failures.join("; ")}.`);
  return added;
}

async function fetchStories(url: string): Promise<Story[]> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  const bytes = await readCapped(response, MAX_FEED_BYTES);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const [, encoding = "utf-8"] = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString("latin1", 0, 200)) ?? [];
  const parsed = (await import("feedsmith")).parseFeed(new TextDecoder(encoding).decode(bytes));
  switch (parsed.format) {
    case "rss":
      return (parsed.feed.items ?? []).map((item) => ({
        title: item.title,
        link: item.link,
        date: item.pubDate ?? item.dc?.dates?.[0],
      }));
    case "atom":
      return (parsed.feed.entries ?? []).map((entry) => ({
        title: entry.title?.value,
        link: entry.links?.find(({ rel = "alternate" }) => rel === "alternate")?.href,
        date: entry.published ?? entry.updated,
      }));
    default:
      throw new Error("it is neither RSS 2.0 nor Atom");
  }
}

/** Names and tickers that a headline more often uses for something else. */
const AMBIGUOUS = new Set(
  "Amp Blur Compound Dash Drift Flare Flow Gala Immutable Mantle Optimism Plasma Quant Render Sky Sonic Stacks Turbo SPX SUPER TRUMP".split(
    " ",
  ),
);

/** An asset is named by its ticker in capitals, by a cashtag, or by its name with its capital letter. */
function assetFinder(assets: { symbol: string; name: string | null }[]): (text: string) => string[] {
  const bySpelling = new Map<string, string>();
  for (const { symbol, name } of assets) {
    bySpelling.set(`$${symbol}`, symbol);
    for (const spelling of [symbol, name ?? symbol]) {
      if (spelling.length >= 3 && !AMBIGUOUS.has(spelling)) bySpelling.set(spelling, symbol);
    }
  }
  // Longest first, so that Bitcoin Cash is not taken for Bitcoin.
  const spellings = [...bySpelling.keys()].sort((a, b) => b.length - a.length).map(RegExp.escape);
  const pattern = new RegExp(`(?<![\\w$])(?:${spellings.join("|") || "$^"})(?!\\w)`, "g");
  return (text) => [...new Set(Array.from(text.matchAll(pattern), ([found]) => bySpelling.get(found) ?? []).flat())];
}
