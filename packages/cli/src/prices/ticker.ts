import type { Writable } from "node:stream";
import type { Price } from "@tickwell/client";
import { printable } from "../listen/events.ts";
import { aligned, cellsOf, jsonLine } from "./format.ts";

/** For a pipe or a file: a line for each change. A reader that is behind gets only the latest of each asset. */
export class Ticker implements Disposable {
  readonly #out: Writable;
  readonly #notices: Writable;
  readonly #json: boolean;
  readonly #waiting = new Map<string, string>();
  readonly #widths: number[] = [];

  constructor(out: Writable, notices: Writable, json: boolean) {
    this.#out = out.on("drain", this.#flush);
    this.#notices = notices;
    this.#json = json;
  }

  onPrices(prices: Price[]): void {
    const rows = prices.map((price) => [price.timestamp, ...cellsOf(price, price.cache_age_seconds)]);
    const lines = this.#json ? prices.map(jsonLine) : aligned(rows, this.#widths);
    for (const [n, { asset }] of prices.entries()) this.#waiting.set(asset, `${lines[n]}\n`);
    this.#flush();
  }

  onUnavailable(assets: string[]): void {
    for (const asset of assets) this.#waiting.delete(asset);
    this.onTrouble(`No recent trade of ${assets.join(", ")}.`);
  }

  onTrouble(text: string): void {
    if (!this.#notices.writableNeedDrain) this.#notices.write(`${printable(text)}\n`);
  }

  [Symbol.dispose](): void {
    this.#out.off("drain", this.#flush);
  }

  readonly #flush = (): void => {
    if (this.#out.writableNeedDrain || this.#waiting.size === 0) return;
    this.#out.write([...this.#waiting.values()].join(""));
    this.#waiting.clear();
  };
}
