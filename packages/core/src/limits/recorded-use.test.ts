import { ManualClock, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { sql } from "../db/index.ts";
import { RecordedUse } from "./index.ts";

async function recordedUse() {
  const [{ db }, clock] = [await testDatabase(), new ManualClock()];
  return { db, clock, recorded: new RecordedUse({ db, clock, changes: { connected: true } }) };
}

test("however many keys ask at once, each gets its own month's use", async () => {
  const { db, recorded } = await recordedUse();
  const ids = Array.from({ length: 2500 }, () => crypto.randomUUID());
  await sql`
    INSERT INTO key_usage SELECT id, '2026-06-01', n, jsonb_build_object('spool', n)
    FROM unnest(${ids}::uuid[]) WITH ORDINALITY keys (id, n)`.execute(db);
  const months = ids.map((_, n) => (n === 1200 ? "2026-07" : "2026-06"));
  const found = await Promise.all(ids.map((id, n) => recorded.of(id, months[n])));
  expect(found).toEqual(ids.map((_, n) => (n === 1200 ? {} : { spool: n + 1 })));
});

test("nobody waits over a second for a stalled Postgres, and it is asked again afterwards", async () => {
  const { db, clock, recorded } = await recordedUse();
  const ask = () => recorded.of(crypto.randomUUID(), "2026-06");
  await db.transaction().execute(async (tx) => {
    await sql`LOCK TABLE key_usage`.execute(tx);
    const running = ask();
    await sql`SELECT`.execute(tx);
    const queued = ask();
    clock.advance(1000);
    expect(await Promise.all([running, queued])).toEqual([undefined, undefined]);
  });
  expect(await ask()).toEqual({});
});
