import { randomUUID } from "node:crypto";
import { hitsMessage } from "@tickwell/core/visits";
import { messageOfUsage, silentLog, testDatabase, testPool } from "@tickwell/testing";
import { expect, test } from "vitest";
import { createHandler, whyUnreadable } from "../index.ts";

const common = () => ({
  ...{ id: randomUUID(), visitor_id: randomUUID(), session_id: randomUUID() },
  ...{ time_ms: Date.parse("2026-03-05T23:59:59.900Z"), page_path: "/" },
});
const view = () => ({
  ...common(),
  ...{ starts_visit: true, referrer: "", user_agent: "", screen_width: 0, screen_height: 0, country: "" },
});

test("a hit counts once however it is delivered, and usage never waits behind one", async () => {
  const { url, db } = await testDatabase();
  const pool = testPool(url);
  const handler = createHandler(pool, silentLog);
  const deliver = async (...bodies) => {
    const { batchItemFailures } = await handler({ Records: bodies.map((body, n) => ({ messageId: `${n}`, body })) });
    return batchItemFailures.map(({ itemIdentifier }) => Number(itemIdentifier));
  };
  const sums = async () =>
    (await pool.query("SELECT day::text, value, count FROM page_sums WHERE value <> '' ORDER BY dimension")).rows;

  const hits = [view(), view(), { ...common(), event_type: "plan_chosen", event_target: "pro", key_prefix: "" }];
  const message = hitsMessage(hits);
  expect(await Promise.all([deliver(message, message), deliver(message)])).toEqual([[], []]);
  // A send that timed out is repeated, with what has come since.
  await deliver(hitsMessage([...hits, view()]));
  expect(await sums()).toEqual([
    { day: "2026-03-05", value: "plan_chosen:pro", count: 1 },
    { day: "2026-03-05", value: "/", count: 3 },
  ]);

  const broken = hitsMessage([{ ...view(), visitor_id: "x" }]);
  expect(whyUnreadable(broken)).toBe("one of its views has a bad visitor_id");
  expect(await deliver(broken, message)).toEqual([0]);

  const late = hitsMessage([view()]);
  await db.transaction().execute(async (tx) => {
    await tx.selectFrom("page_sums").selectAll().forUpdate().execute();
    const usage = messageOfUsage([{ keyId: randomUUID(), timeMs: Date.now() }]);
    // With no time left after the first write, it is the usage that was written.
    const Records = [late, usage].map((body, n) => ({ messageId: `${n}`, body }));
    expect(await handler({ Records }, { getRemainingTimeInMillis: () => 0 })).toEqual({
      batchItemFailures: [{ itemIdentifier: "0" }],
    });
    expect(await deliver(late)).toEqual([0]);
  });
  expect(await deliver(late)).toEqual([]);
  expect((await sums())[1].count).toBe(4);
});
