import { COOLDOWN_MS, type Factors, type ProfileName, SIGNAL_PROFILES } from "@tickwell/analytics";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { announceCreated } from "./announce.ts";

export type Detector = Row<"signals">["detector"];

export interface Finding {
  asset: string;
  timeMs: number;
  price: number;
  score: number;
  reason: string;
  factors?: Factors;
}

/** Nodes take turns, until the transaction ends, so that each sees the signals of the one before. */
export async function lockEngine(tx: Database): Promise<Row<"signal_engine">> {
  await sql`SET LOCAL idle_in_transaction_session_timeout = '30s'`.execute(tx);
  return tx.selectFrom("signal_engine").selectAll().forUpdate().executeTakeFirstOrThrow();
}

/** When each asset that is cooling down last had a signal. Each detector has its own cooldowns. */
export async function loadCooldowns(db: Database, detector: Detector, nowMs: number): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom("signals")
    .select(["asset", "generated_at"])
    .where("detector", "=", detector)
    .where("generated_at", ">", new Date(nowMs - COOLDOWN_MS))
    .orderBy("generated_at")
    .execute();
  return new Map(rows.map(({ asset, generated_at }) => [asset, generated_at.getTime()]));
}

/** Returns those that were new, and queues their delivery. Call it under `lockEngine`. */
export async function putSignals(
  db: Database,
  detector: Detector,
  profile: ProfileName,
  findings: Finding[],
): Promise<Row<"signals">[]> {
  if (findings.length === 0) return [];
  const { target_pct, stop_loss_pct } = SIGNAL_PROFILES[profile];
  const prefix = detector === "momentum" ? "" : `${detector.toUpperCase()}_`;
  const rows = findings.map(({ asset, timeMs, price, score, reason, factors = null }) => {
    const generated_at = new Date(timeMs);
    const stamp = generated_at.toISOString().slice(0, 19).replaceAll(/[-:]/g, "").replace("T", "_");
    const terms = { detector, profile, target_pct, stop_loss_pct };
    return { id: `${prefix}${asset}_${stamp}`, asset, generated_at, price, score, reason, factors, ...terms };
  });
  const stored = await db
    .insertInto("signals")
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .execute();
  await announceCreated(db, stored);
  return stored;
}

export async function activeTickers(db: Database): Promise<string[]> {
  const rows = await db.selectFrom("tickers").select("symbol").where("is_active", "=", true).orderBy("id").execute();
  return rows.map(({ symbol }) => symbol);
}
