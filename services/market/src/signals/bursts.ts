// Stores each burst as a signal, or as a rejection with its reason.
import {
  BURST_WINDOW_MS,
  type Burst,
  MINUTE_MS,
  openOf,
  type ProfileName,
  SIGNALS_PER_CYCLE,
  STEP_MS,
} from "@tickwell/analytics";
import type { Database } from "@tickwell/core/db";
import { GRACE_MS } from "../candles/recorder.ts";
import { loadGuard } from "./engine.ts";
import { activeTickers, loadCooldowns, lockEngine, putSignals } from "./store.ts";

/** The newest candle is not stored at the very moment that it closes. */
const CANDLE_DELAY_MS = GRACE_MS + 7000;
/** An asset has one rejected burst stored in this time, however many there are and however many nodes see them. */
const REJECTION_EVERY_MS = MINUTE_MS;
const PREFIX = "burst_";

type Rejected = Burst & { cause: string };

/** Those of one window, the best first. Every node sees the same burst, and the cooldown lets the first one through. */
export async function judgeBursts(db: Database, bursts: Burst[]): Promise<void> {
  if (!bursts[0]) return;
  const { timeMs } = bursts[0];
  await db.transaction().execute(async (tx) => {
    const { profile } = await lockEngine(tx);
    const guard = await loadGuard(tx, openOf(timeMs - CANDLE_DELAY_MS, "5m"));
    const [cooling, tickers] = [await loadCooldowns(tx, "burst", timeMs), await activeTickers(tx)];
    const justSignalled = [...cooling.keys()].filter((asset) => timeMs - (cooling.get(asset) ?? 0) < BURST_WINDOW_MS);
    const [passed, rejected]: [Burst[], Rejected[]] = [[], []];
    for (const burst of bursts) {
      if (!tickers.includes(burst.asset) || justSignalled.includes(burst.asset)) continue;
      if (guard !== "clear") rejected.push({ ...burst, cause: guard });
      else if (cooling.has(burst.asset)) rejected.push({ ...burst, cause: "cooldown" });
      else if (justSignalled.length + passed.length >= SIGNALS_PER_CYCLE)
        rejected.push({ ...burst, cause: "outranked" });
      else passed.push(burst);
    }
    const findings = passed.map((burst) => ({
      ...burst,
      reason: `Up ${burst.movePct.toFixed(2)}% in 5 seconds, on ${burst.timesUsual.toFixed(1)} times the usual volume.`,
    }));
    await putSignals(tx, "burst", profile, findings);
    if (rejected.length > 0) await putRejections(tx, profile, timeMs, rejected);
  });
}

async function putRejections(tx: Database, profile: ProfileName, timeMs: number, rejected: Rejected[]): Promise<void> {
  const recent = await tx
    .selectFrom("signal_readings")
    .select("asset")
    .where("time", ">", new Date(timeMs - REJECTION_EVERY_MS))
    .where("rejection", "^@", PREFIX)
    .execute();
  // The very moment of a candle's close is the key of the scan's own rows.
  const time = new Date(timeMs % STEP_MS === 0 ? timeMs + 1 : timeMs);
  const rows = rejected
    .filter(({ asset }) => !recent.some((row) => row.asset === asset))
    .map(({ asset, cause, price, score, movePct, timesUsual }) => ({
      ...{ time, asset, profile, rejection: PREFIX + cause, price, score },
      factors: { burst_move_pct: movePct, burst_times_usual: timesUsual },
    }));
  if (rows.length > 0) await tx.insertInto("signal_readings").values(rows).execute();
}
