import { Refusal } from "@tickwell/core/errors";
import { distance } from "fastest-levenshtein";

const MAX_LENGTH = 64;
const TICKER = /^[A-Z0-9]{1,20}$/;
const PAIR = /^(.+?)\s*[-/_: ]\s*([A-Z0-9]+)$/;
const DOLLARS = new Set(["USD", "USDT"]);
/** Quotes that people may well ask for, and that must not pass for a dollar price or an unknown name. */
const OTHER_QUOTES = [
  "BTC",
  "XBT",
  "ETH",
  "BNB",
  "USDC",
  "EUR",
  "GBP",
  "JPY",
  "CHF",
  "CAD",
  "AUD",
  "KRW",
  "TRY",
  "BRL",
];

const MALFORMED = new Refusal("invalid_request", "An asset is a ticker or a name, such as BTC, BTC-USD or bitcoin.");
const NOT_DOLLARS = new Refusal("invalid_request", "Prices are in USD only. Ask for each asset alone, and divide.");
const SEVERAL = new Refusal("invalid_request", "Give one asset here. For several, use /prices?assets=BTC,ETH.");
export const UNKNOWN_ASSET = new Refusal("unknown_asset", "No exchange we ask has that asset. /assets lists them.");

interface Named {
  asset: string;
  name: string;
  coingecko_id: string | null;
  aliases: string[];
}

/** Reads an asset as people type it. */
export class AssetNames {
  readonly #tickers = new Map<string, string>();
  readonly #spellings = new Map<string, string>();
  /** With their spaces and dashes, which `#spellings` drops. */
  readonly #exactSpellings = new Map<string, string>();

  constructor(assets: Named[]) {
    for (const { asset } of assets) this.#tickers.set(asset, asset).set(asset.toLowerCase(), asset);
    // Where two assets share a spelling, the earlier, larger one keeps it.
    for (const { asset, name, coingecko_id, aliases } of assets.toReversed()) {
      for (const spelling of [asset, name, coingecko_id ?? name, ...aliases]) {
        this.#spellings.set(squash(spelling), asset);
        this.#exactSpellings.set(spelling.toUpperCase(), asset);
      }
    }
  }

  /** The ticker that `text` stands for. It can be one outside the map, which an exchange may still list. */
  resolve(text: string): string | Refusal {
    return this.#tickers.get(text) ?? this.#interpret(text);
  }

  /** Up to three tickers that look like what was meant. */
  suggest(text: string): string[] {
    const wanted = squash(tidy(text).replace(/(?<=.)[-/_: ]*USDT?$/, ""));
    const best = new Map<string, number>();
    for (const [spelling, asset] of this.#spellings) {
      const edits = wanted.length >= 3 && spelling.startsWith(wanted) ? 1 : editsBetween(wanted, spelling);
      if (edits <= Math.min(2, wanted.length / 2) && edits <= (best.get(asset) ?? edits)) {
        best.delete(asset);
        best.set(asset, edits);
      }
    }
    const largestFirst = [...best].reverse();
    return largestFirst
      .sort(([, a], [, b]) => a - b)
      .slice(0, 3)
      .map(([asset]) => asset);
  }

  #interpret(raw: string): string | Refusal {
    if (raw.length > MAX_LENGTH) return MALFORMED;
    const text = tidy(raw);
    if (/[,;]/.test(text)) return SEVERAL;
    if (!/^[\p{L}\p{N}][\p{L}\p{N} .()/:_-]*$/u.test(text)) return MALFORMED;
    // crvUSD is how a coin of that name is written, while CRVUSD and crvusd are pairs.
    if (this.#tickers.has(text) || /^(crv|frx|lvl)USD$/.test(raw.trim())) return text;

    const [, base, quote] = PAIR.exec(text) ?? [];
    if (base !== undefined && quote !== undefined) {
      // "PY-USD" is a pair, while "PayPal USD" and "paypal-usd" are names.
      const named = this.#spellings.get(squash(text));
      if (named !== undefined && named !== squash(text) && !text.includes("/")) {
        // "Ripple USD" is the name of one asset, and "ripple_usd" could as well be another one's pair.
        const paired = DOLLARS.has(quote) ? (this.#known(base) ?? named) : named;
        return this.#exactSpellings.get(text) ?? (paired === named ? named : eitherOf(paired, named));
      }
      if (DOLLARS.has(quote)) return this.#known(base) ?? (TICKER.test(base) ? base : UNKNOWN_ASSET);
      const isPair = text.includes("/") || OTHER_QUOTES.includes(quote);
      if (isPair || (this.#tickers.has(base) && this.#tickers.has(quote))) return NOT_DOLLARS;
      return named ?? UNKNOWN_ASSET;
    }
    return this.#known(text) ?? (TICKER.test(text) ? this.#unglue(text) : UNKNOWN_ASSET);
  }

  /** BTCUSDT. A short stem is more likely another coin than a pair: SUSD is not S, and WBTC is not W. */
  #unglue(text: string): string | Refusal {
    const stem = (suffix: string, least: number): string | undefined =>
      text.endsWith(suffix) && text.length - suffix.length >= least ? text.slice(0, -suffix.length) : undefined;
    const beforeUsdt = stem("USDT", 1);
    if (beforeUsdt) return this.#known(beforeUsdt) ?? beforeUsdt;
    if (OTHER_QUOTES.some((quote) => this.#known(stem(quote, 3) ?? ""))) return NOT_DOLLARS;
    return this.#known(stem("USD", 2) ?? "") ?? stem("USD", 3) ?? text;
  }

  #known(text: string): string | undefined {
    return text === "" ? undefined : (this.#tickers.get(text) ?? this.#spellings.get(squash(text)));
  }
}

function eitherOf(one: string, other: string): Refusal {
  return new Refusal("invalid_request", `That could be ${one} or ${other}. Give the ticker.`);
}

/** Undoes what keyboards and copying do: full-width letters, long dashes, invisible marks, quotes, a cashtag. */
function tidy(text: string): string {
  return text
    .normalize("NFKC")
    .replaceAll(/\p{Cf}/gu, "")
    .replaceAll(/\p{Pd}/gu, "-")
    .replaceAll(/^[\s"'“‘$]+|[\s"'”’]+$/g, "")
    .toUpperCase();
}

function squash(text: string): string {
  return text.toUpperCase().replaceAll(/[^\p{L}\p{N}]/gu, "");
}

/** Two swapped letters are the commonest slip, and count as one. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : edits;
}
