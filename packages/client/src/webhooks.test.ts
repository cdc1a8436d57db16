import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { datagramsOf } from "../../../services/webhook/src/delivery/datagrams.ts";
import { generateSecret } from "../../../services/webhook/src/delivery/signing.ts";
import { verifyDatagram, verifyWebhook } from "./index.ts";

const [secret, other] = [generateSecret(), generateSecret()];
const event = { type: "alert.triggered", timestamp: "2026-06-15T00:00:00.000Z", data: { note: "señal" } };
const body = JSON.stringify(event);
const nowMs = Date.parse(event.timestamp);
const signed = (key) => new Webhook(key).sign("msg_1", new Date(nowMs), body);
const headers = { "Webhook-Id": "msg_1", "webhook-timestamp": `${nowMs / 1000}`, "webhook-signature": signed(secret) };

test("what the reference library and our engine sign is accepted, in the forms that servers hand on", async () => {
  const rotating = { ...headers, "webhook-signature": `v1a,AAAA v1,%% ${signed(other)} ${signed(secret)}` };
  const [datagram] = datagramsOf({ id: "msg_1", body }, [other, secret], nowMs / 1000);
  expect(
    await Promise.all([
      verifyWebhook(body, headers, { secret: ` ${secret}\n`, nowMs: nowMs + 300_000 }),
      verifyWebhook(Buffer.from(body), new Headers(rotating), { secret, nowMs }),
      verifyWebhook(await new Response(body).arrayBuffer(), headers, { secret: [other, secret], nowMs }),
      verifyDatagram(Buffer.from(datagram), { secret, nowMs }),
    ]),
  ).toEqual(Array(4).fill({ ...event, id: "msg_1" }));
  for (const bad of [datagram.replace("alert", "alarm"), "null", "junk"])
    await expect(verifyDatagram(bad, { secret, nowMs })).rejects.toMatchObject({ code: "bad_signature" });
});

test.each([
  ["No signature matches", `${body} `, {}, {}],
  ["No signature matches", body, { "Webhook-Id": "msg_2" }, {}],
  ["No signature matches", body, { "webhook-signature": "v1," }, {}],
  ["No signature matches", body, {}, { secret: other }],
  ["lacks its id", body, { "webhook-timestamp": undefined }, {}],
  ["a replay", body, {}, { nowMs: nowMs + 301_000 }],
  ["a replay", body, {}, { nowMs: nowMs - 301_000 }],
  ["Once it is parsed", event, {}, {}],
  ["whole signing secret", body, {}, { secret: undefined }],
  ["whole signing secret", body, {}, { secret: "whsec_" }],
])("a refusal says: %s (%#)", async (words, sent, changed, options) => {
  await expect(verifyWebhook(sent, { ...headers, ...changed }, { secret, nowMs, ...options })).rejects.toThrow(words);
});
