import type { Clock } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import { type Plugin, Time } from "@tickwell/core/http";
import { Type } from "typebox";
import { type AdminRequest, editIn } from "../admin/change.ts";
import { UPKEEP } from "../admin/chapters.ts";
import { strict, whole } from "../admin/input.ts";
import { clearOld, countOld, KINDS, type Kind } from "./history.ts";

const DAY_MS = 86_400_000;
/** Of each kind. A batch is one short transaction, and a call ends well before a load balancer gives up on it. */
const BATCH_ROWS = 10_000;
const MAX_BATCHES = 20;
const MAX_ROWS = BATCH_ROWS * MAX_BATCHES;

const kind = Type.Unsafe<Kind>({ type: "string", enum: KINDS });
const Outcome = Type.Object({
  dry_run: Type.Boolean(),
  before: Time,
  data: Type.Array(Type.Object({ kind, rows: Type.Integer() })),
  total: Type.Integer(),
  complete: Type.Boolean({ description: `False if a kind has more than the ${MAX_ROWS} rows that one call clears.` }),
});

const schema = {
  ...UPKEEP,
  summary: "Clear old operational history",
  description: "Usage, payments, the report log and the audit log are never touched.",
  body: strict({
    older_than_days: whole(1, 36_500),
    kinds: Type.Optional(Type.Array(kind, { minItems: 1 })),
    dry_run: Type.Optional(Type.Boolean({ description: "Counts the rows, and clears none." })),
  }),
  response: { 200: Outcome },
};

type Counts = Map<Kind, number>;

export const cleanupRoutes: Plugin<{ db: Database; clock: Clock }> = async (app, { db, clock }) => {
  /** Each batch commits with an audit entry of its own, so a call that is cut short has still recorded all it did. */
  async function clear(request: AdminRequest, kinds: Kind[], before: Date): Promise<Counts> {
    const totals: Counts = new Map();
    let left = kinds;
    for (let batch = 0; batch < MAX_BATCHES && left.length > 0; batch++) {
      const cleared = await db.transaction().execute(async (tx) => {
        const counts = await countsOf(left, (one) => clearOld(tx, one, before, BATCH_ROWS));
        await editIn(tx, request).record("data.cleaned", { before, rows: Object.fromEntries(counts) });
        return counts;
      });
      for (const [one, rows] of cleared) totals.set(one, (totals.get(one) ?? 0) + rows);
      left = left.filter((one) => cleared.get(one) === BATCH_ROWS);
    }
    return totals;
  }

  app.post("/data/cleanup", { schema }, async (request) => {
    const { older_than_days, kinds: named = KINDS, dry_run = false } = request.body;
    const kinds = KINDS.filter((one) => named.includes(one));
    // Whole UTC days, so that a dry run and the run that follows it mean the same rows.
    const before = new Date((Math.floor(clock.now() / DAY_MS) - older_than_days) * DAY_MS);
    const count = (limit: number): Promise<Counts> => countsOf(kinds, (one) => countOld(db, one, before, limit));

    const counts = dry_run ? await count(MAX_ROWS + 1) : await clear(request, kinds, before);
    const complete = dry_run ? Math.max(...counts.values()) <= MAX_ROWS : Math.max(...(await count(1)).values()) === 0;
    const data = [...counts].map(([kind, rows]) => ({ kind, rows: Math.min(rows, MAX_ROWS) }));
    return { dry_run, before, data, total: data.reduce((sum, { rows }) => sum + rows, 0), complete };
  });
};

async function countsOf(kinds: Kind[], count: (kind: Kind) => Promise<number>): Promise<Counts> {
  const counts: Counts = new Map();
  for (const one of kinds) counts.set(one, await count(one));
  return counts;
}
