import { OperatorError } from "@tickwell/core/errors";
import type { Run } from "../harness/run.ts";
import type { Asset } from "./assets.ts";
import { StreamClient, tickersOf } from "./stream-client.ts";

const CONNECTING_AT_ONCE = 50;
/** Longer delays are counted as this. */
const MAX_DELAY_MS = 10_000;
const PRICE = /"asset":"([^"]+)","price":([^,]+),"currency":"USD","timestamp":"([^"]+)"/g;

/** Many WebSockets that stay open, check each price they get, and time it from its trade. */
export class Audience implements Disposable {
  messages = 0;
  readonly #run: Run;
  readonly #assets: Asset[];
  readonly #levels: Map<string, number>;
  readonly #clients: StreamClient[] = [];
  /** Each client's assets of which it has had no update yet. */
  readonly #awaited: Set<string>[] = [];
  /** How many prices came after each whole number of milliseconds. */
  readonly #delays = new Uint32Array(MAX_DELAY_MS + 1);

  constructor(run: Run, assets: Asset[]) {
    this.#run = run;
    this.#assets = assets;
    this.#levels = new Map(assets.map(({ ticker, usd }) => [ticker, usd]));
  }

  async connect(url: string, count: number, keys: string[]): Promise<void> {
    const connectMore = async (): Promise<void> => {
      while (this.#clients.length < count) {
        const n = this.#clients.length;
        const tickers = tickersOf(n, this.#assets);
        const awaited = new Set(tickers);
        const target = { url, query: `assets=${tickers}`, apiKey: keys[n % keys.length] };
        const client = new StreamClient(this.#run, target, (message) => this.#read(message, tickers, awaited));
        this.#clients.push(client);
        this.#awaited.push(awaited);
        await client.opened;
      }
    };
    await this.#run.expect("the streams to open", Promise.all(Array.from({ length: CONNECTING_AT_ONCE }, connectMore)));
  }

  forgetDelays(): void {
    this.#delays.fill(0);
  }

  /** Rounded up to a whole millisecond. */
  delayMs(share: number): number {
    let left = this.#delays.reduce((sum, count) => sum + count, 0) * share;
    const index = this.#delays.findIndex((count) => {
      left -= count;
      return left <= 0;
    });
    return index + 1;
  }

  /** Every asset trades within a few seconds, so by now each client must have heard of each of its own. */
  check(): void {
    const missed = this.#awaited.filter((assets) => assets.size > 0).length;
    if (missed > 0) throw new OperatorError(`${missed} streams had no update of one of their assets.`);
  }

  [Symbol.dispose](): void {
    for (const client of this.#clients.splice(0)) client.leave("reset");
  }

  #read(message: string, tickers: string[], awaited: Set<string>): void {
    const nowMs = Date.now();
    this.messages++;
    let prices = 0;
    for (let match = PRICE.exec(message); match; match = PRICE.exec(message)) {
      const [, asset = "", price, timestamp = ""] = match;
      const ratio = Number(price) / (this.#levels.get(asset) ?? 0);
      if (!tickers.includes(asset) || !(Math.abs(ratio - 1) < 0.1)) this.#run.fail(`A wrong price came: ${message}`);
      awaited.delete(asset);
      const delayMs = Math.max(0, Math.min(MAX_DELAY_MS, nowMs - Date.parse(timestamp)));
      this.#delays[delayMs] = (this.#delays[delayMs] ?? 0) + 1;
      prices++;
    }
    if (prices === 0) this.#run.fail(`A message held no price: ${message}`);
  }
}
