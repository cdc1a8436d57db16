import { CONFIDENCES, confidenceOf, type Totals, type TrackRecord, trackRecord } from "@tickwell/analytics";
import { type Database, sql } from "@tickwell/core/db";
import { field, orNull } from "@tickwell/core/http";
import { type Static, Type } from "typebox";
import type { Detector } from "./store.ts";
import { CONFIDENCE } from "./views.ts";

export const RECORD_FIELDS = {
  trades: field.integer("The signals that the candles decided.", 120),
  wins: field.integer("They reached the target first.", 41),
  losses: field.integer("They reached the stop first, or both in one candle.", 70),
  incomplete: field.integer("They reached neither, and were closed at the end of the hold.", 9),
  win_rate_pct: orNull(field.number("Wins, of all trades.", 34.2)),
  win_rate_low_pct: orNull(field.number("The lower end of its 95% Wilson interval.", 26.3)),
  win_rate_high_pct: orNull(field.number("The upper end.", 43)),
  expectancy_pct: orNull(field.number("The mean profit of a trade, after costs.", -0.22)),
  expectancy_margin_pct: orNull(field.number("Half the width of its 95% interval.", 0.15)),
} satisfies Record<keyof TrackRecord, unknown>;

export const ByConfidence = Type.Array(Type.Object({ confidence: CONFIDENCE, ...RECORD_FIELDS }));

export const Statistics = Type.Object({
  ...RECORD_FIELDS,
  open: field.integer("Signals that are `ACTIVE` or `EXPIRED`.", 4),
  undecided: field.integer("Those that a gap in the candles left without a result.", 0),
  by_confidence: ByConfidence,
});

type Group = Totals & { score: number; open: number; undecided: number };

export async function statisticsOf(
  db: Database,
  detector: Detector,
  { fromMs = 0, untilMs }: { fromMs: number | undefined; untilMs: number | undefined },
): Promise<Static<typeof Statistics>> {
  // Tiers start at whole scores, so each group lies in one.
  const { rows } = await sql<Group>`
    SELECT floor(score) AS score, count(evaluated_profit_pct)::int AS trades,
      count(*) FILTER (WHERE outcome = 'WIN')::int AS wins, count(*) FILTER (WHERE outcome = 'LOSS')::int AS losses,
      count(*) FILTER (WHERE outcome IS NULL)::int AS open, (count(outcome) - count(exit_price))::int AS undecided,
      coalesce(sum(evaluated_profit_pct), 0) AS profit, coalesce(sum(evaluated_profit_pct ^ 2), 0) AS squares
    FROM signals WHERE detector = ${detector} AND generated_at >= ${new Date(fromMs)}
      AND generated_at < ${untilMs === undefined ? "infinity" : new Date(untilMs)}
    GROUP BY 1`.execute(db);
  const { open, undecided, ...all } = sumOf(rows);
  const by_confidence = CONFIDENCES.map((confidence) => ({
    confidence,
    ...trackRecord(sumOf(rows.filter(({ score }) => confidenceOf(score) === confidence))),
  }));
  return { ...trackRecord(all), open, undecided, by_confidence };
}

function sumOf(groups: Group[]): Omit<Group, "score"> {
  const total = { trades: 0, wins: 0, losses: 0, profit: 0, squares: 0, open: 0, undecided: 0 };
  for (const group of groups)
    for (const name of Object.keys(total) as (keyof typeof total)[]) total[name] += group[name];
  return total;
}
