// What a client asks of a stream, read and checked.
import { CONFIDENCES, type Confidence, readConfidence } from "@tickwell/core/channels";
import { Refusal } from "@tickwell/core/errors";
import type { ApiKey } from "@tickwell/core/keys";
import type { Market } from "@tickwell/feeds";
import { readAssets } from "../prices/query.ts";

const EXAMPLE = '{"op":"subscribe","assets":["BTC","ETH"]}';
const NOT_JSON = new Refusal("invalid_request", `That message is not JSON. Send one like ${EXAMPLE}.`);
const BAD_OP = new Refusal("invalid_request", `op must be "subscribe" or "unsubscribe", as in ${EXAMPLE}.`);
const BAD_ASSETS = new Refusal("invalid_request", `assets must list at least one name, as in ${EXAMPLE}.`);
const BAD_SIGNALS = new Refusal("invalid_request", `signals must be true, or one of ${CONFIDENCES.join(", ")}.`);
const PRICES_ONLY = new Refusal("forbidden", 'Signals take a key with the scope "full".');

export interface Command {
  op: "subscribe" | "unsubscribe";
  /** As typed. */
  names: string[];
  signals: Confidence | undefined;
}

export function readCommand(text: string): Command | Refusal {
  let message: { op?: unknown; assets?: unknown; signals?: unknown } | null;
  try {
    // This also drops the byte order mark of a message that was saved in a file.
    message = JSON.parse(text.trim());
  } catch {
    return NOT_JSON;
  }
  const op = typeof message?.op === "string" ? message.op.trim().toLowerCase() : undefined;
  if (op !== "subscribe" && op !== "unsubscribe") return BAD_OP;
  const signals = readSignalFilter(message?.signals);
  if (signals instanceof Refusal) return signals;
  const names = signals && isEmpty(message?.assets) ? [] : readAssets(message?.assets);
  if (names instanceof Refusal) return names.code === "invalid_request" ? BAD_ASSETS : names;
  return { op, names, signals };
}

/** The least confidence that is wanted, or undefined for no signals. */
export function readSignalFilter(value: unknown): Confidence | undefined | Refusal {
  const text = typeof value === "object" ? undefined : String(value).trim().toLowerCase();
  if (value === undefined || value === null || text === "false") return undefined;
  return text === "true" || text === "all" ? "LOW" : (readConfidence(text) ?? BAD_SIGNALS);
}

export function signalsRefusal({ scope }: ApiKey, filter: Confidence | undefined): Refusal | undefined {
  return filter && scope !== "full" ? PRICES_ONLY : undefined;
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === "" || (Array.isArray(value) && value.length === 0);
}

/** The tickers that a stream is to open with. It can have none if it carries signals, or can subscribe later. */
export function readOpeningAssets(value: unknown, mayBeEmpty: boolean, market: Market): string[] | Refusal {
  if (isEmpty(value) && mayBeEmpty) return [];
  const names = readAssets(value);
  return names instanceof Refusal ? names : tickersOf(names, market);
}

export function tickersOf(names: string[], market: Market): string[] | Refusal {
  const tickers = new Set<string>();
  for (const name of names) {
    const ticker = market.listedAsset(name);
    if (ticker instanceof Refusal) return ticker;
    tickers.add(ticker);
  }
  return [...tickers];
}

export function tooManyAssets({ tier, stream_max_assets }: ApiKey, count: number): Refusal | undefined {
  if (count <= stream_max_assets) return undefined;
  const detail = `A stream on the ${tier} tier carries at most ${stream_max_assets} assets, not ${count}.`;
  return new Refusal("too_large", `${detail} Ask for fewer, or change tier.`);
}
