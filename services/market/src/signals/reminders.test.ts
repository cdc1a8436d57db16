import { MINUTE_MS, openOf, STEP_MS } from "@tickwell/analytics";
import { channelServices, eventually, http, httpReceiver, makeSignal, openSocket, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";
import { putCandles } from "../candles/store.ts";
import { runEngine } from "./engine.ts";

test("an exit reminder comes once, when its time is up or its signal is decided, to those who asked", async () => {
  const { settings, telegram } = await channelServices();
  const { db, node, key } = await pricedNode({ BACKFILL: "off", ...settings });
  const call = (method, path, json, as = key) => http(`${node.url}/api/v1/${path}`, { method, key: as, json });
  const timeMs = openOf(Date.now(), "5m");
  for (const asset of ["ADA", "SOL", "XRP"]) await makeSignal(db, { asset, timeMs, price: 100 });
  const [ada, sol, xrp] = (await call("GET", "signals")).body.data.toSorted((a, b) => a.id.localeCompare(b.id));
  const remind = ({ id }, json) => call("PUT", `signals/${id}/reminder`, json);
  expect((await remind(ada)).body.detail).toContain("None of your channels");

  const receiver = await httpReceiver();
  await call("POST", "channels", { kind: "telegram", bot_token: telegram.botToken, chat_id: "-1001234567890" });
  await call("POST", "channels", { kind: "webhook", url: receiver.url, reminders: false });
  await call("POST", "channels", { kind: "webhook", url: receiver.url }, (await node.newKey()).api_key);
  expect((await remind(ada)).body).toEqual({ signal_id: ada.id, remind_at: ada.evaluation_at });
  for (const signal of [sol, xrp]) await remind(signal, { after_minutes: "30" });
  await call("DELETE", `signals/${xrp.id}/reminder`);
  expect([(await remind({ id: "NONE" })).status, (await remind(ada, { after_minutes: 0 })).status]).toEqual([404, 400]);
  const waiting = async () => (await call("GET", "signals/reminders")).body.data.map(({ signal_id }) => signal_id);
  expect(await waiting()).toEqual([sol.id, ada.id]);

  const stream = await openSocket(`${node.url}/ws?signals=HIGH`, key);
  await putCandles(db, "5m", "feed", [
    { asset: "ADA", time: timeMs, open: 100, high: 100, low: 99, close: 99, volume: 1 },
  ]);
  await runEngine(db, timeMs + 2 * STEP_MS);
  expect([await waiting(), (await remind(ada)).status]).toEqual([[sol.id], 409]);
  await eventually(() => stream.messages.some(({ type }) => type === "signal.closed"));
  expect(stream.messages.at(-1).data).toMatchObject({ id: ada.id, status: "LOSS", exit_price: 99.4 });
  for (const minutes of [31, 32]) await runEngine(db, Date.now() + minutes * MINUTE_MS);

  const letters = await db.selectFrom("webhook_outbox").select("body").orderBy("created_at").execute();
  expect(letters.map(({ body }) => JSON.parse(body))).toMatchObject([
    { type: "signal.reminder", title: "⏰ Exit ADA: it reached its stop" },
    { title: "⏰ Exit SOL: the time is up", lines: ["Target $101.2 (+1.2%), stop $99.4 (−0.6%)", expect.any(String)] },
  ]);
  // The engine was run ahead of the clock.
  await db.updateTable("webhook_outbox").set({ next_attempt_at: new Date(), status: "pending" }).execute();
  await eventually(() => telegram.accepted.length === 2);
  expect(telegram.accepted[0].text).toContain("The signal closed at $99.4: −0.90% after costs.");
  expect(receiver.received).toEqual([]);
});
