// Data keeps opening: what any version left in Postgres, on disk and in the queue is read by this one.
import { cpSync, readdirSync } from "node:fs";
import {
  consoleNode,
  eventually,
  ManualClock,
  scratchFolder,
  testInbox,
  testQueue,
  testWriter,
} from "@tickwell/testing";
import { Webhook } from "standardwebhooks";
import { describe, expect, onTestFinished, test } from "vitest";
import { readSettings } from "../../packages/core/src/config/index.ts";
import { migrate, pendingMigrations, sql } from "../../packages/core/src/db/index.ts";
import { findKeyBySecret, readKeyCopy } from "../../packages/core/src/keys/index.ts";
import { Queue } from "../../packages/core/src/queue/index.ts";
import { listModels, openModel } from "../../services/market/src/models/registry.ts";
import { censusOf, lostSince, restore } from "./data/dump.ts";
import { ENVIRONMENT, startInstallation } from "./data/installation.ts";
import { FrozenVersion, migrationBreaks, migrationHashes } from "./versions.ts";

describe.for(FrozenVersion.all())("$name", (version) => {
  const facts = version.json("facts.json");

  /** As an operator upgrades. */
  async function upgrade() {
    const database = await restore(version.text("database.sql"));
    const census = await censusOf(database.db);
    await migrate(database.url);
    expect(await pendingMigrations(database.db)).toEqual([]);
    expect(await lostSince(census, database.db)).toEqual([]);
    return { ...database, clock: new ManualClock(Date.parse(facts.frozenAt)) };
  }

  test("its migrations are as they were released", () => {
    expect(migrationBreaks(version.json("migrations.json"), migrationHashes())).toEqual([]);
  });

  test("its database opens, with every row, login, secret and piece of pending work", async () => {
    const { clock, ...database } = await upgrade();
    const installation = await startInstallation(database, clock);
    await expectAnswers(installation, facts.answers.inDatabase);
    await expectCredentialsToWork(installation, facts);
    await expectSecretsToOpen(installation, facts);
    await expectPendingWorkToBeDone(installation, facts);
  });

  test("its queue messages and its spool are written, exactly once", async () => {
    const { clock, ...database } = await upgrade();
    const [spool, queue] = [scratchFolder(), new Queue((await testQueue()).url)];
    onTestFinished(() => queue.close());
    const installation = await startInstallation(database, clock, { SPOOL_DIR: spool, USAGE_QUEUE_URL: queue.url });
    testWriter(queue.url, database.url);
    const written = () => eventually(async () => (await queue.size()) === 0);

    for (const _delivery of ["first", "again"]) {
      for (const file of readdirSync(version.path("queue"))) await queue.send(version.text(`queue/${file}`));
      await written();
      await expectAnswers(installation, facts.answers.afterQueue);
    }
    // The second time is a crash between shipping a segment and deleting it.
    for (const _shipment of ["first", "again"]) {
      cpSync(version.path("spool"), spool, { recursive: true });
      const orphans = readdirSync(version.path("spool"));
      clock.advance(5000);
      await eventually(() => !readdirSync(spool).some((name) => orphans.includes(name)));
      await written();
      await expectAnswers(installation, facts.answers.afterSpool);
    }
  });
});

/** An answer may have gained fields. */
async function expectAnswers({ call }, answers) {
  expect(answers).not.toEqual([]);
  for (const { caller, path, body } of answers) expect.soft(await call(caller, "GET", path), path).toMatchObject(body);
}

async function expectCredentialsToWork({ call, send, trade }, { meteredKey, revokedKey, buyer, login, ticketToken }) {
  await trade("BTC", 70_000.5);
  for (const key of [meteredKey, buyer.key])
    expect(await call({ key }, "GET", "/price?asset=BTC")).toMatchObject({ price: 70_000.5, stale: false });
  expect((await send({ key: revokedKey }, "GET", "/price?asset=BTC")).body.code).toBe("invalid_key");

  const { email, password } = login;
  const { access_token } = await call("anyone", "POST", "/api/v1/auth/login", { email, password });
  expect(await call({ key: access_token }, "GET", "/api/v1/auth/me")).toMatchObject({ email });
  expect(await call("anyone", "POST", "/support/ticket", { token: ticketToken })).toHaveProperty("subject");
}

async function expectSecretsToOpen({ call, db, clock, hooks, datagrams, telegram }, { buyer, secrets, channels }) {
  await call(buyer, "POST", "/webhook/test");
  await call(buyer, "POST", `/api/v1/channels/${channels.webhook}/test`);
  await call(buyer, "POST", `/api/v1/channels/${channels.telegram}/test`);
  await expectSigned(hooks, "webhook.test", secrets.pushes);
  await expectSigned(datagrams, "webhook.test", secrets.pushes);
  await expectSigned(hooks, "channel.test", secrets.channel);
  expect(telegram.received.map(({ path }) => path)).toEqual([`/bot${secrets.bot}/sendMessage`]);

  // The routes that use these two would call Stripe and the model.
  const { id } = await findKeyBySecret(db, buyer.key);
  expect(await readKeyCopy(db, id, ENVIRONMENT.KEY_ENCRYPTION_SECRET, clock.now())).toBe(buyer.key);
  const models = (await listModels(db)).map((row) => openModel(row, readSettings(ENVIRONMENT)));
  expect(models).toMatchObject([{ token: secrets.model }]);
}

async function expectPendingWorkToBeDone({ call, url, db, clock, hooks }, { secrets, pending }) {
  const inbox = await testInbox();
  const mail = { MAIL_FROM: "tickwell@example.com", AWS_ENDPOINT_URL_SES: inbox.url };
  await consoleNode({ ...ENVIRONMENT, ...mail, DATABASE_URL: url, JOBS: "on" }, clock);
  await call("admin", "POST", `/api/v1/admin/jobs/${pending.jobName}/trigger`);
  const job = sql`SELECT state FROM pgboss.job WHERE id = ${pending.jobId}`;
  await expect.poll(async () => (await job.execute(db)).rows).toEqual([{ state: "completed" }]);
  const recipients = () => inbox.mails().flatMap(({ destination }) => destination.to);
  await expect.poll(recipients).toEqual(expect.arrayContaining([pending.mailTo, pending.newsletterTo]));

  await eventually(() => {
    clock.advance(1000);
    return hooks.ofType("alert.triggered").length > 0;
  });
  await expectSigned(hooks, "alert.triggered", secrets.alert);
}

/** By signing it again, since the library's own check would compare the frozen time with the real one. */
async function expectSigned(receiver, type, secret) {
  await expect.poll(() => receiver.ofType(type), { message: type }).toHaveLength(1);
  const [{ id, headers, body }] = receiver.ofType(type);
  expect(headers["webhook-signature"]).toBe(
    new Webhook(secret).sign(id, new Date(headers["webhook-timestamp"] * 1000), body),
  );
}
