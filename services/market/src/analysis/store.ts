// Each owner's history, and the sending of an analysis to their channel.

import { queueMessage } from "@tickwell/core/channels";
import type { Database } from "@tickwell/core/db";
import { UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { linesOf, NOT_ADVICE, type Result, titleOf } from "./analyse.ts";
import type { Analysis, Candles, Settings } from "./schemas.ts";

/** Each new one past this pushes out the oldest. */
export const KEPT_ANALYSES = 100;

type Delivery = { message_id: string | null; failure: string | null } | null;

/** Stores a new analysis, sends it if the owner wants that, and returns the answer. */
export async function finish(
  db: Database,
  owner: string,
  { analysis, candles }: Result,
  { auto_send, channel_id }: Settings,
  nowMs: number,
): Promise<Analysis & { candles: Candles; delivery: Delivery }> {
  await db
    .insertInto("chart_analyses")
    .values({ id: analysis.id, owner_id: owner, analysis: JSON.stringify(analysis), candles: JSON.stringify(candles) })
    .execute();
  const surplus = newestOf(db, owner).select("id").offset(KEPT_ANALYSES);
  await db.deleteFrom("chart_analyses").where("id", "in", surplus).execute();

  let delivery: Delivery = null;
  if (auto_send && channel_id && !analysis.withheld) {
    try {
      delivery = { message_id: await send(db, owner, channel_id, analysis, nowMs), failure: null };
    } catch (error) {
      // A channel that is off or busy costs the owner only the message.
      if (!(error instanceof RefusalError)) throw error;
      delivery = { message_id: null, failure: error.message };
    }
  }
  return { ...analysis, candles, delivery };
}

export function send(
  db: Database,
  owner: string,
  channelId: string,
  analysis: Analysis,
  nowMs: number,
): Promise<string> {
  const [title, lines] = [titleOf(analysis), [...linesOf(analysis), NOT_ADVICE]];
  const message = { type: "analysis.created", data: analysis, title, lines, path: "/app/analyze" };
  return queueMessage(db, { owner, channelId, message }, nowMs);
}

export async function history(db: Database, owner: string, limit: number): Promise<Analysis[]> {
  const rows = await newestOf(db, owner).select("analysis").limit(limit).execute();
  return rows.map(({ analysis }) => analysis as Analysis);
}

/** Throws a 404 unless it is the owner's. */
export async function getAnalysis(db: Database, owner: string, id: string): Promise<Result> {
  const query = newestOf(db, owner).select(["analysis", "candles"]).where("id", "=", id);
  const row = UUID.test(id) ? await query.executeTakeFirst() : undefined;
  if (!row) throw new RefusalError("not_found", "You have no analysis with that id. See GET /api/v1/analyze/history.");
  return row as Result;
}

function newestOf(db: Database, owner: string) {
  return db.selectFrom("chart_analyses").where("owner_id", "=", owner).orderBy("position", "desc");
}
