import type { StreamTransport } from "@tickwell/core/usage";
import type { Quote, Reading } from "@tickwell/feeds";
import type { Link } from "./link.ts";
import { pricesMessage } from "./messages.ts";

/** One asset's price, as all of its listeners share it. */
export class Topic {
  readonly asset: string;
  /** Undefined while the asset has no price. */
  quote: Quote | undefined;
  #framed: Reading | undefined;
  #frames: Record<StreamTransport, Buffer | undefined> = { websocket: undefined, sse: undefined };

  constructor(asset: string) {
    this.asset = asset;
  }

  /** Whether a listener would see a difference. A trade that leaves the median alone makes a new quote, but none. */
  update(quote: Quote | undefined): boolean {
    const old = this.quote;
    if (quote === old) return false;
    this.quote = quote;
    return (
      !quote ||
      !old ||
      quote.price !== old.price ||
      quote.timeMs !== old.timeMs ||
      quote.stale !== old.stale ||
      quote.disputed !== old.disputed ||
      quote.source !== old.source ||
      quote.sources !== old.sources
    );
  }

  /** The message that holds this price alone, which most do. It is framed once for each transport. */
  frame(reading: Reading, link: Link): Buffer {
    if (reading !== this.#framed) {
      this.#framed = reading;
      this.#frames = { websocket: undefined, sse: undefined };
    }
    const frame = this.#frames[link.transport] ?? link.frame(pricesMessage(reading.json));
    this.#frames[link.transport] = frame;
    return frame;
  }
}
