import {
  follow,
  HOUR_MS,
  openOf,
  profitAfter,
  SIGNAL_LIFE_MS,
  type Tape,
  toFourPlaces,
  USUAL_COSTS,
} from "@tickwell/analytics";
import type { Database } from "@tickwell/core/db";
import { loadTapes } from "../candles/series.ts";
import { announceClosed } from "./announce.ts";

/** How long after its hold a signal waits for a gap to be filled. */
const GAP_PATIENCE_MS = HOUR_MS;

/** Follows each open signal through the candles so far, and records those that they decide. */
export async function settleSignals(tx: Database, nowMs: number): Promise<void> {
  const open = await tx
    .selectFrom("signals")
    .selectAll()
    .where("outcome", "is", null)
    .orderBy("generated_at")
    .execute();
  if (!open[0]) return;
  const range = { fromMs: open[0].generated_at.getTime(), untilMs: openOf(nowMs, "5m") };
  const tapes = await loadTapes(
    tx,
    open.map(({ asset }) => asset),
    range,
  );
  for (const signal of open) {
    const signalMs = signal.generated_at.getTime();
    const {
      entry = null,
      highest = null,
      lowest = null,
      exit,
    } = follow(tapes.get(signal.asset) as Tape, signalMs, signal) ?? {};
    const isAbandoned = nowMs >= signalMs + SIGNAL_LIFE_MS + GAP_PATIENCE_MS;
    const isSame = highest === signal.max_price_reached && lowest === signal.min_price_reached;
    if (isSame && !exit && !isAbandoned) continue;
    const followed = await tx
      .updateTable("signals")
      .set({
        ...{ entry_price: entry, max_price_reached: highest, min_price_reached: lowest },
        outcome: exit?.status ?? (isAbandoned ? "INCOMPLETE" : null),
        ...(exit && {
          exit_price: exit.price,
          exited_at: new Date(exit.timeMs),
          evaluated_profit_pct: toFourPlaces(profitAfter(USUAL_COSTS, Number(entry), exit.price)),
        }),
      })
      .where("id", "=", signal.id)
      .returningAll()
      .executeTakeFirstOrThrow();
    if (followed.outcome) await announceClosed(tx, [followed], nowMs);
  }
}
