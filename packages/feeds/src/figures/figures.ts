import type { ChangeFeed, Database, Row } from "@tickwell/core/db";

/** The day's figures move every five minutes. Older than this, they are no longer of the last 24 hours. */
const DAY_KEPT_MS = 20 * 60_000;

/** What the market service has stored about each asset beside its price, mirrored in memory. */
export class Figures {
  #days = new Map<string, Row<"asset_days">>();
  #supplies = new Map<string, Row<"asset_supplies">>();
  readonly #listeners: (() => unknown)[] = [];

  static async follow({ db, changes }: { db: Database; changes: ChangeFeed }): Promise<Figures> {
    const figures = new Figures();
    const byAsset = <Each extends { asset: string }>(rows: Each[]) => new Map(rows.map((row) => [row.asset, row]));
    await changes.follow("figures", async () => {
      figures.#days = byAsset(await db.selectFrom("asset_days").selectAll().execute());
      figures.#supplies = byAsset(await db.selectFrom("asset_supplies").selectAll().execute());
      for (const listener of figures.#listeners) listener();
    });
    return figures;
  }

  onChange(listener: () => unknown): void {
    this.#listeners.push(listener);
  }

  dayOf(asset: string, nowMs: number): Row<"asset_days"> | undefined {
    const day = this.#days.get(asset);
    return day && nowMs - day.as_of.getTime() <= DAY_KEPT_MS ? day : undefined;
  }

  supplyOf(asset: string): Row<"asset_supplies"> | undefined {
    return this.#supplies.get(asset);
  }
}
