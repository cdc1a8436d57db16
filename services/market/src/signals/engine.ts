// The live engine: it hands each new candle to `scan`, and stores what that says.
import {
  at,
  DAY_MS,
  type Factors,
  factorsOf,
  GUARD_ASSET,
  type Guard,
  guardOf,
  MINUTE_MS,
  type Moment,
  openOf,
  type ProfileName,
  SCAN_BARS,
  SIGNAL_PROFILES,
  STEP_MS,
  scan,
  signalScore,
} from "@tickwell/analytics";
import type { Database } from "@tickwell/core/db";
import { loadTapes } from "../candles/series.ts";
import { dropStaleEvents } from "./announce.ts";
import { settleSignals } from "./lifecycle.ts";
import { queueDueReminders } from "./reminders.ts";
import { activeTickers, loadCooldowns, lockEngine, putSignals } from "./store.ts";

/** How long a close waits for BTC's candle, which is stored together with the others. */
const PATIENCE_MS = MINUTE_MS;
/** After this, the open at which a signal would be entered is long gone. So a missed candle is never made up for. */
const TOO_LATE_MS = 150_000;
/** Candles wake the engine many times a minute while history is being fetched. */
const REST_MS = 30_000;
export const READING_DAYS = 30;

/** Any number of nodes can call it, as often as they like. */
export function runEngine(db: Database, nowMs: number): Promise<void> {
  return db.transaction().execute(async (tx) => {
    const { profile, last_scan, scanned_until } = await lockEngine(tx);
    const closeMs = openOf(nowMs, "5m");
    const isDue =
      closeMs > Number(scanned_until) &&
      nowMs - closeMs < TOO_LATE_MS &&
      (nowMs - closeMs >= PATIENCE_MS || (await loadGuard(tx, closeMs)) !== "btc_unknown");
    if (!isDue && nowMs - Number(last_scan) < REST_MS) return;

    const judged = isDue ? { guard: await judge(tx, closeMs, profile), scanned_until: new Date(closeMs) } : {};
    await settleSignals(tx, nowMs);
    await queueDueReminders(tx, nowMs);
    await dropStaleEvents(tx, nowMs);
    await tx
      .updateTable("signal_engine")
      .set({ ...judged, last_scan: new Date(nowMs) })
      .execute();
  });
}

export async function loadGuard(db: Database, closeMs: number): Promise<Guard> {
  return guardOf((await loadTapes(db, [GUARD_ASSET], inSight(closeMs))).get(GUARD_ASSET), closeMs);
}

async function judge(tx: Database, closeMs: number, profile: ProfileName): Promise<Guard> {
  const tapes = await loadTapes(tx, await activeTickers(tx), inSight(closeMs));
  const cooldowns = await loadCooldowns(tx, "momentum", closeMs);
  const { guard, signals, verdicts } = scan(tapes, closeMs, SIGNAL_PROFILES[profile], cooldowns);

  const findings = signals.map(({ asset, moment }) => {
    const reading = readingOf(moment);
    return { asset, timeMs: closeMs, ...reading, reason: reasonFor(reading.factors) };
  });
  await putSignals(tx, "momentum", profile, findings);
  const readings = verdicts.map(({ asset, rejection, moment }) => ({
    ...{ time: new Date(closeMs), asset, profile, rejection },
    ...(moment && readingOf(moment)),
  }));
  if (readings.length > 0) await tx.insertInto("signal_readings").values(readings).execute();
  await tx
    .deleteFrom("signal_readings")
    .where("time", "<", new Date(closeMs - READING_DAYS * DAY_MS))
    .execute();
  return guard;
}

function inSight(closeMs: number): { fromMs: number; untilMs: number } {
  return { fromMs: closeMs - SCAN_BARS * STEP_MS, untilMs: closeMs };
}

function readingOf(moment: Moment): { price: number; score: number; factors: Factors } {
  const factors = factorsOf(moment);
  return { price: at(moment.tape.close, moment.bar), score: signalScore(factors), factors };
}

function reasonFor({ momentum_5m, momentum_15m, relative_volume, rsi }: Factors): string {
  const volume = relative_volume === null ? "" : `, on ${relative_volume.toFixed(1)} times the usual volume`;
  return `Up ${momentum_5m?.toFixed(2)}% in 5 minutes and ${momentum_15m?.toFixed(2)}% in 15${volume}, with RSI at ${rsi?.toFixed(0)}.`;
}
