import { ageSeconds } from "@tickwell/core/usage";
import type { Catalog, Market, Quote } from "@tickwell/feeds";
import { priceJson } from "./history.ts";
import { SharedBody } from "./shared-body.ts";

/** Every listed asset at one moment. The table and each asset's venues come from the same one, so they agree. */
export class Snapshot {
  readonly #catalog: Catalog;
  /** Undefined for an asset with no recent trade. */
  readonly #quotes = new Map<string, Quote | undefined>();
  readonly #head: string;
  readonly #timeMs: number;
  #table: SharedBody | undefined;

  constructor(market: Market, timeMs: number, refreshSeconds: number) {
    this.#catalog = market.catalog;
    this.#timeMs = timeMs;
    for (const { asset, listings } of market.catalog.assets.values()) {
      if (listings.length > 0) this.#quotes.set(asset, market.peek(asset, timeMs));
    }
    this.#head =
      `"as_of":"${new Date(timeMs).toISOString()}","refresh_seconds":${refreshSeconds},` +
      `"simulated":${market.catalog.origin.mode !== "live"}`;
  }

  get assets(): Iterable<string> {
    return this.#quotes.keys();
  }

  get table(): SharedBody {
    this.#table ??= new SharedBody(
      `{${this.#head},"data":[${Array.from(this.assets, (a) => `{${this.#fields(a)}}`)}]}`,
    );
    return this.#table;
  }

  detailJson(asset: string): string {
    const quote = this.#quotes.get(asset);
    const exchanges = this.#catalog.assets.get(asset)?.listings.map(({ exchange }) => exchange) ?? [];
    return (
      `{${this.#head},${this.#fields(asset)},"source":${JSON.stringify(quote?.source ?? null)},` +
      `"exchanges":${JSON.stringify(exchanges)},"venues":${quote?.venuesJson() ?? "[]"}}`
    );
  }

  #fields(asset: string): string {
    const { name = asset, category = null } = this.#catalog.assets.get(asset) ?? {};
    const quote = this.#quotes.get(asset);
    return (
      `"asset":"${asset}","name":${JSON.stringify(name)},"category":${JSON.stringify(category)},` +
      `"price":${priceJson(quote?.price)},"age_seconds":${quote ? ageSeconds(quote.timeMs, this.#timeMs) : null},` +
      `"sources":${quote?.sources ?? 0},"stale":${quote?.stale ?? true},"disputed":${quote?.disputed ?? false}`
    );
  }
}
