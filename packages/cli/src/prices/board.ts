import type { Price } from "@tickwell/client";
import type { Cancel, Clock } from "@tickwell/core/clock";
import { printable } from "../listen/events.ts";
import { aligned, cellsOf } from "./format.ts";

const DRAW_MS = 200;

type Terminal = Pick<NodeJS.WriteStream, "write" | "rows" | "columns">;

/** For a terminal: a row for each asset, redrawn in place. It changes no mode, so there is none to restore. */
export class Board implements Disposable {
  readonly #terminal: Terminal;
  readonly #clock: Clock;
  readonly #latest = new Map<string, { price: Price; receivedAtMs: number } | undefined>();
  readonly #widths: number[] = [];
  readonly #stopDrawing: Cancel;
  #trouble: string | undefined;
  #linesDrawn = 0;

  constructor(terminal: Terminal, clock: Clock) {
    this.#terminal = terminal;
    this.#clock = clock;
    this.#stopDrawing = clock.every(DRAW_MS, () => this.#draw());
  }

  onPrices(prices: Price[]): void {
    this.#trouble = undefined;
    for (const price of prices) this.#latest.set(price.asset, { price, receivedAtMs: this.#clock.now() });
  }

  onUnavailable(assets: string[]): void {
    for (const asset of assets) this.#latest.set(asset, undefined);
  }

  onTrouble(text: string): void {
    this.#trouble = text;
    // Nothing vouches for these any more. The next connection sends them all again.
    for (const held of this.#latest.values()) if (held) held.price = { ...held.price, stale: true };
  }

  [Symbol.dispose](): void {
    this.#stopDrawing();
  }

  #draw(): void {
    // A terminal that does not know its size says 0.
    const [height, width] = [this.#terminal.rows || 24, this.#terminal.columns || 80];
    const rows = [...this.#latest].map(([asset, held]) => {
      if (!held) return [asset, "no recent trade"];
      const cells = cellsOf(held.price, held.price.cache_age_seconds + (this.#clock.now() - held.receivedAtMs) / 1000);
      // The labels come straight after the price, so that a narrow window never cuts them alone.
      return [...cells.slice(0, 2), ...cells.slice(-1), ...cells.slice(2, -1)];
    });
    // A line that wrapped or scrolled away could not be drawn over.
    const lines = aligned(rows, this.#widths).slice(0, Math.max(1, height - 3));
    if (lines.length < rows.length) lines.push(`and ${rows.length - lines.length} more`);
    if (this.#trouble) lines.push(printable(this.#trouble));
    const text = lines.map((line) => `${line.length < width ? line : `${line.slice(0, width - 2)}…`}\x1b[K\n`).join("");
    this.#terminal.write(`${this.#linesDrawn > 0 ? `\x1b[${this.#linesDrawn}F` : ""}${text}\x1b[J`);
    this.#linesDrawn = lines.length;
  }
}
