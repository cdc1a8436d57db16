import assert from "node:assert/strict";
import * as fc from "fast-check";
import { altered, damaged, parsed, property, REFUSED, stretched } from "../../../../test/fuzz/kit.ts";
import { createLogger, Metrics } from "../telemetry/index.ts";
import { jsonDatagrams } from "./json-requests.ts";

/** A port whose service answers with what it was asked, so that a reply shows how its request was read. */
function echoPort() {
  const service = {
    name: "echo",
    maxWaiting: 1,
    answer: (secret, { asset }) => JSON.stringify({ secret, asset }),
    reply: (json) => ({ head: Buffer.from(json.slice(0, -1)), lastValue: "" }),
  };
  const port = jsonDatagrams(service, createLogger("silent"), new Metrics());
  return (message) => {
    // Amid other bytes, as in a batch.
    const batch = Buffer.concat([Buffer.from("77"), message, Buffer.from("}7}")]);
    const replies = [];
    port.onDatagram({
      ...{ size: message.length, address: "127.0.0.1", text: () => message.toString() },
      ...{ bytes: new DataView(batch.buffer, batch.byteOffset, batch.length), start: 2 },
      reply: (body, tail) => replies.push(JSON.parse(Buffer.from(body).toString() + tail.join(""))),
    });
    port.onBatchEnd();
    return replies;
  };
}

/** What docs/api.md promises, by way of JSON.parse alone. */
function expectedReplies(message) {
  const refusal = (reply) => (Buffer.byteLength(JSON.stringify(reply)) <= message.length ? [reply] : []);
  if (message.length > 1200) return refusal({ status: 413, code: "too_large" });
  const request = parsed(message.toString().trim());
  const isObject = typeof request === "object" && request !== null && !Array.isArray(request);
  const [id, key] = [request?.id ?? undefined, request?.api_key ?? ""];
  const isId = typeof id === "number" ? Math.abs(id) < 2 ** 53 : typeof id === "string" && id.length <= 64;
  if (!isObject || (id !== undefined && !isId)) return refusal({ status: 400, code: "invalid_request" });
  if (typeof key !== "string") return refusal({ id, status: 400, code: "invalid_request" });
  return key === "" && "status" in request ? [] : [{ secret: key.trim(), asset: request.asset, id }];
}

const request = fc.record({
  api_key: fc.oneof(fc.constantFrom("tw_1", "api_key", "7"), fc.stringMatching(/^tw_[0-9A-Za-z]{28,64}$/)),
  asset: fc.constantFrom("BTC", "BTD", "1", "eth-usd", "id", "$é"),
  id: fc.oneof(fc.constant(undefined), fc.nat(), fc.maxSafeInteger(), fc.string({ maxLength: 66, size: "max" })),
});
const usual = fc.tuple(request, fc.boolean(), fc.constantFrom("", "\n")).map(([fields, isSpaced, end]) => {
  const text = JSON.stringify(fields);
  return (isSpaced ? text.replaceAll(/"[:,]/g, "$& ") : text) + end;
});
/** A request, and then one that is nearly the same, which a cache of bytes might take for it. */
const lookalikes = usual.chain((text) =>
  fc.tuple(fc.constant(text), damaged(fc.constant(text), [...'0123456789}{":, \n-.eB', "9".repeat(15)])),
);
/** The id is the one part that the cache reads for itself. */
const otherIds = fc
  .tuple(usual, fc.stringMatching(/^[-0]?[0179]{0,17}(\.0|e1| )?$/))
  .map(([text, id]) => [text, text.replace(/\d+(?=\}\n?$)/, id)]);
const junk = fc.oneof(
  { weight: 5, arbitrary: altered(request).map(JSON.stringify) },
  fc.uint8Array({ maxLength: 80 }),
  stretched(usual, ["[", '{"id":', " ", "9"], 1120),
  fc.constant('{"id":7,"status":429,"code":"rate_limited"}'),
);

export function properties() {
  const send = echoPort();
  function check(texts) {
    let replies;
    for (const message of texts.map((text) => Buffer.from(text))) {
      replies = send(message);
      assert.deepEqual(replies, JSON.parse(JSON.stringify(expectedReplies(message))));
    }
    return replies[0]?.secret ?? REFUSED;
  }
  return {
    "a request is read as JSON.parse reads it, whatever came before": property(
      2000,
      fc.oneof(lookalikes, otherIds),
      check,
    ),
    "junk gets the stated refusal, in no more bytes than it sent": property(500, fc.tuple(junk), check),
  };
}
