// What the scripts share: the server, the key, and the size of the run.
import { fail } from "k6";
import http from "k6/http";

export const BASE_URL = (__ENV.BASE_URL || "http://127.0.0.1:8080").replace(/\/+$/, "");
export const HEADERS = { Authorization: `Bearer ${__ENV.API_KEY?.trim()}` };

const LOAD = factor("LOAD");
const TIME = factor("TIME");

function factor(name: string): number {
  const value = Number(__ENV[name] || 1);
  if (!(value > 0 && value <= 100))
    throw new Error(`${name} must be a number above 0 and at most 100, such as 0.1, not "${__ENV[name]}".`);
  return value;
}

export const scaled = (load: number): number => Math.ceil(load * LOAD);
export const scaledMs = (seconds: number): number => Math.ceil(seconds * 1000 * TIME);

/** A ramp, over `seconds`, to `target` users or requests a second. */
export function stage(seconds: number, target: number): { duration: string; target: number } {
  return { duration: `${scaledMs(seconds)}ms`, target: scaled(target) };
}

export const between = (least: number, most: number): number => least + Math.floor(Math.random() * (most - least + 1));

export function someOf<T>(items: T[], count: number): T[] {
  const left = [...items];
  return Array.from({ length: count }).flatMap(() => left.splice(between(0, left.length - 1), 1));
}

/** Ends the run before any load, if the key's own limits would be what it measures. */
function requireUnlimitedKey(): void {
  if (!__ENV.API_KEY) fail("Set API_KEY to a key on the partner tier.");
  const { status, body, error, headers } = http.get(`${BASE_URL}/price?asset=BTC`, { headers: HEADERS });
  if (status !== 200) fail(`${BASE_URL} gave no price: ${error || body}`);
  if (headers["Ratelimit-Policy"]) fail("API_KEY has limits. Use a key on the partner tier.");
}

/** Those of the usual assets, or of ASSETS, that have a price now. */
export function pricedAssets(): string[] {
  requireUnlimitedKey();
  const wanted = __ENV.ASSETS || "BTC,ETH,SOL,XRP,DOGE,ADA,LINK,AVAX,LTC,DOT";
  const response = http.get(`${BASE_URL}/prices?assets=${encodeURIComponent(wanted)}`, { headers: HEADERS });
  const prices = response.status === 200 ? (response.json("data") as { asset: string }[]) : [];
  if (prices.length === 0) fail(`None of ${wanted} has a price: ${response.body}`);
  return prices.map(({ asset }) => asset);
}
