import { sql } from "@tickwell/core/db";
import { Queue } from "@tickwell/core/queue";
import { consoleNode, messageOfUsage, testQueue, tickwell } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";

test("dead letters are listed, redriven and discarded, and each removal is audited", async () => {
  const queue = await testQueue();
  const dead = new Queue(`${queue.url}-dead`);
  onTestFinished(() => dead.close());
  const readable = messageOfUsage([{ keyId: crypto.randomUUID(), timeMs: Date.now() }]);
  for (const body of [readable, "not json", "nor this"]) await dead.send(body);
  const { admin, db, databaseUrl, audited } = await consoleNode({ USAGE_QUEUE_URL: queue.url });

  const { data, complete } = (await admin("GET", "/dead-letters")).body;
  expect([complete, data.map(({ problem }) => problem)]).toEqual([true, [null, "it is not JSON", "it is not JSON"]]);
  const [good, bad, worse] = data.map(({ id }) => id);
  for (const body of [undefined, { ids: [] }, { id: bad }]) {
    expect((await admin("POST", "/dead-letters/discard", body)).status).toBe(400);
  }
  await sql`ALTER TABLE audit_log ADD CONSTRAINT broken CHECK (false)`.execute(db);
  expect((await admin("POST", "/dead-letters/discard", { ids: [bad] })).status).toBe(500);
  await sql`ALTER TABLE audit_log DROP CONSTRAINT broken`.execute(db);
  expect(queue.stats()).toMatchObject({ visible: 0, dead: 3 });

  const discarded = await admin("POST", "/dead-letters/discard", { ids: [bad, "nope"] });
  expect(discarded.body).toMatchObject({ data: [{ id: bad }], missing: ["nope"] });
  const env = { USAGE_QUEUE_URL: queue.url, DATABASE_URL: databaseUrl };
  expect((await tickwell(["dead-letters", "discard", worse], { env }).finished).stdout).toBe("Discarded 1 message.\n");
  expect((await admin("POST", "/dead-letters/redrive")).body.data).toMatchObject([{ id: good }]);
  expect(queue.stats()).toMatchObject({ visible: 1, dead: 0 });
  expect((await audited()).map(({ actor, action, details }) => [actor, action, details.id])).toEqual([
    ["admin", "dead_letter.discarded", bad],
    ["cli", "dead_letter.discarded", worse],
    ["admin", "dead_letter.redriven", good],
  ]);

  await queue.close();
  expect((await admin("GET", "/dead-letters")).body).toMatchObject({ status: 503, code: "unavailable" });
});
