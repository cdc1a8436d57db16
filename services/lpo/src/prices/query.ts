import { Refusal } from "@tickwell/core/errors";

export const MAX_BATCH = 200;

const NO_ASSET = new Refusal("invalid_request", "Name one asset, as in /price?asset=BTC.");
const NO_ASSETS = new Refusal("invalid_request", 'List the assets, as in ?assets=BTC,ETH or {"assets":["BTC","ETH"]}.');
const TOO_MANY = new Refusal("too_large", `Ask for at most ${MAX_BATCH} assets at a time.`);
export const BAD_DETAIL = new Refusal("invalid_request", "detail must be true or false.");

const PLAIN_QUERY = /^\/price\?asset=[\w-]+$/;

/** The asset of a URL such as /price?asset=BTC, which is most requests and needs neither routing nor decoding. */
export function plainPriceQuery(url: string): string | undefined {
  return PLAIN_QUERY.test(url) ? url.slice("/price?asset=".length) : undefined;
}

// These few checks are not left to a schema, because a caller's key and limits come before them.

export function readAsset(value: unknown): string | Refusal {
  return typeof value === "string" && value !== "" ? value : NO_ASSET;
}

/** Takes a comma-separated string or a list of them, and drops blanks and repeats. */
export function readAssets(value: unknown): string[] | Refusal {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (!items.every((item) => typeof item === "string")) return NO_ASSETS;
  const assets = items
    .flatMap((item) => item.split(/[,;\n]/))
    .map((asset) => asset.trim())
    .filter((asset) => asset !== "");
  if (assets.length > MAX_BATCH) return TOO_MANY;
  return assets.length === 0 ? NO_ASSETS : [...new Set(assets)];
}

/** Undefined if the value is neither a yes nor a no. */
export function readFlag(value: unknown): boolean | undefined {
  if (value === undefined) return false;
  const text = typeof value === "object" ? "?" : String(value);
  if (/^(true|1|yes|)$/i.test(text)) return true;
  return /^(false|0|no)$/i.test(text) ? false : undefined;
}
