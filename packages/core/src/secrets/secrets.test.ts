import { ManualClock, testSecretsManager } from "@tickwell/testing";
import { expect, test } from "vitest";
import { readSettings } from "../config/index.ts";
import { followDatabase, followSecrets } from "./index.ts";

async function following(value, environment = {}) {
  const clock = new ManualClock();
  const manager = await testSecretsManager(value);
  return { clock, manager, current: followSecrets(readSettings({ ...manager.environment, ...environment }), clock) };
}

test("it fills only secrets, and only those that the environment lacks", async () => {
  const stored = { STRIPE_SECRET_KEY: "sk_stored", STRIPE_WEBHOOK_SECRET: "whsec_stored", PORT: "1" };
  const { current } = await following(JSON.stringify(stored), { STRIPE_SECRET_KEY: "sk_own" });
  expect(await current()).toMatchObject({
    STRIPE_SECRET_KEY: "sk_own",
    STRIPE_WEBHOOK_SECRET: "whsec_stored",
    PORT: 8080,
  });
});

test("it is read once for five minutes, and then a rotation shows", async () => {
  const { current, manager, clock } = await following('{"STRIPE_SECRET_KEY":"sk_old"}');
  await Promise.all([current(), current()]);
  manager.value = '{"STRIPE_SECRET_KEY":"sk_new"}';
  clock.advance(299_000);
  expect([(await current()).STRIPE_SECRET_KEY, manager.reads]).toEqual(["sk_old", 1]);
  clock.advance(1000);
  expect((await current()).STRIPE_SECRET_KEY).toBe("sk_new");
});

test("a failure names its cause, quotes no secret, and is not remembered", async () => {
  const { current, manager } = await following(undefined);
  await expect(current()).rejects.toThrow("Cannot read the secret in SECRETS_ID: No such secret.");
  for (const value of ["sk_live_hidden", '{"STRIPE_SECRET_KEY":"pk_live_hidden"}']) {
    manager.value = value;
    const { message } = await current().catch((error) => error);
    expect(message).toContain("STRIPE_SECRET_KEY");
    expect(message).not.toContain("hidden");
  }
  manager.value = '{"STRIPE_SECRET_KEY":"sk_right"}';
  expect((await current()).STRIPE_SECRET_KEY).toBe("sk_right");
});

test("a Lambda keeps its connection until the secret names another database", async () => {
  const { current, manager, clock } = await following("{}");
  const open = followDatabase(current, 0, (pool) => pool);
  await expect(open()).rejects.toThrow("Set DATABASE_URL");
  async function poolWith(secrets) {
    manager.value = JSON.stringify(secrets);
    clock.advance(300_000);
    return open();
  }
  const first = await poolWith({ DATABASE_URL: "postgres://127.0.0.1/old" });
  expect(await poolWith({ DATABASE_URL: "postgres://127.0.0.1/old", STRIPE_SECRET_KEY: "sk_new" })).toBe(first);
  const second = await poolWith({ DATABASE_URL: "postgres://127.0.0.1/new" });
  expect([first.ending, second.ending]).toEqual([true, false]);
});
