import { GUARDS, openOf, PROFILE_NAMES } from "@tickwell/analytics";
import type { Database } from "@tickwell/core/db";
import { type Checks, field, orNull } from "@tickwell/core/http";
import { type Static, Type } from "typebox";
import type { Desk } from "../desk.ts";

export const DATA_SOURCES = ["simulator", "real"] as const;

export const EngineState = Type.Object({
  data_source_mode: field.choice(
    DATA_SOURCES,
    "What the signals are made from. A database keeps the one it began with.",
  ),
  algorithm_profile: field.choice(PROFILE_NAMES, "The rules, target and stop of new signals."),
  last_scan: orNull(field.time("When the engine last ran. It does so every minute.")),
  guard: orNull(field.choice(GUARDS, "At the last candle that was judged. Only `clear` lets signals through.")),
  signals_today: field.integer("Since midnight UTC.", 7),
});

export async function readEngine({
  db,
  market,
  clock,
}: Pick<Desk, "market" | "clock"> & { db: Database }): Promise<Static<typeof EngineState>> {
  const { profile, last_scan, guard, today } = await db
    .selectFrom("signal_engine")
    .select(["profile", "last_scan", "guard"])
    .select(({ selectFrom, fn }) =>
      selectFrom("signals")
        .select(fn.countAll().as("count"))
        .where("generated_at", ">=", new Date(openOf(clock.now(), "1d")))
        .as("today"),
    )
    .executeTakeFirstOrThrow();
  return {
    data_source_mode: market.catalog.origin.mode === "live" ? "real" : "simulator",
    ...{ algorithm_profile: profile, last_scan, guard, signals_today: Number(today) },
  };
}

/** Keeps the engine's state in memory, for `/health`. */
export function reportEngine(
  dependencies: Pick<Desk, "db" | "market" | "clock" | "changes"> & { checks: Checks },
): Promise<void> {
  return dependencies.changes.follow("signals", async () => {
    const { guard: _, ...state } = await readEngine(dependencies);
    for (const [name, report] of Object.entries(state)) dependencies.checks.set(name, () => ({ report }));
  });
}
