import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { QueueDoesNotExist } from "@aws-sdk/client-sqs";
import * as fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { queueFixtures, refusal } from "./test-support.ts";

const { connect, openQueue } = queueFixtures(onTestFinished);

/** Resolves once the server has read the next request and begun to act on it. */
function nextRequest() {
  return new Promise<IncomingMessage>((resolve) => {
    subscribe("http.server.request.start", function seen(event) {
      unsubscribe("http.server.request.start", seen);
      const { request } = event as { request: IncomingMessage };
      request.once("end", () => setImmediate(resolve, request));
    });
  });
}

describe("messages", () => {
  test("any allowed text comes back unchanged", async () => {
    const { send, receive, remove } = await openQueue();
    const allowed = fc.string({ unit: "grapheme", minLength: 1 }).map((text) => `${text}\t\r\n`);
    const property = fc.asyncProperty(allowed, async (Body) => {
      const { MessageId } = await send(Body);
      const messages = await receive();
      expect(messages).toMatchObject([{ MessageId, Body }]);
      await remove(messages[0]);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test("a message is hidden for its timeout, and only its latest handle deletes it", async () => {
    const { queue, clock, send, receive, remove } = await openQueue();
    await send("a");
    const [first] = await receive({ MessageSystemAttributeNames: ["ApproximateReceiveCount"] });
    expect(first?.Attributes).toEqual({ ApproximateReceiveCount: "1" });
    clock.ms += 29_999;
    expect(await receive()).toEqual([]);
    clock.ms += 1;
    const [second] = await receive({ AttributeNames: ["All"] });
    expect(second?.Attributes).toEqual({ ApproximateReceiveCount: "2", SentTimestamp: String(clock.ms - 30_000) });
    await remove(first);
    expect(queue.stats()).toEqual({ visible: 0, inFlight: 1, dead: 0, accepted: 1 });
    await remove(second);
    expect(queue.stats()).toEqual({ visible: 0, inFlight: 0, dead: 0, accepted: 1 });
  });

  test("visibility can be changed only while a message is in flight", async () => {
    const { queue, clock, sqs, QueueUrl, send, receive } = await openQueue();
    await send("a");
    const [message] = await receive();
    const change = { QueueUrl, ReceiptHandle: message?.ReceiptHandle, VisibilityTimeout: 2 };
    await sqs.changeMessageVisibility(change);
    expect(queue.stats().inFlight).toBe(1);
    clock.ms += 2000;
    expect(queue.stats().visible).toBe(1);
    await expect(sqs.changeMessageVisibility(change)).rejects.toMatchObject(refusal("MessageNotInflight"));
  });

  test("a batch deletes what it can and lists the rest", async () => {
    const { queue, sqs, QueueUrl, send, receive } = await openQueue();
    for (const body of "abc") await send(body);
    const held = (await receive({ MaxNumberOfMessages: 2 })).map(({ Body, ReceiptHandle }) => ({
      Id: Body,
      ReceiptHandle,
    }));
    expect(
      await sqs.deleteMessageBatch({ QueueUrl, Entries: [...held, { Id: "x", ReceiptHandle: "x" }] }),
    ).toMatchObject({
      Successful: [{ Id: "a" }, { Id: "b" }],
      Failed: [{ Id: "x", Code: "ReceiptHandleIsInvalid", SenderFault: true }],
    });
    expect(queue.stats()).toMatchObject({ visible: 1, inFlight: 0 });
  });

  test("a message received too often moves to the queue that the redrive policy names", async () => {
    const { queue, sqs, QueueUrl, send, bodies } = await openQueue({ account: "42", maxReceiveCount: 2 });
    await send("a");
    for (const expected of [["a"], ["a"], []]) expect(await bodies({ VisibilityTimeout: 0 })).toEqual(expected);
    await send("b");
    expect((await sqs.getQueueAttributes({ QueueUrl, AttributeNames: ["All"] })).Attributes).toEqual({
      ApproximateNumberOfMessages: "1",
      ApproximateNumberOfMessagesNotVisible: "0",
      MaximumMessageSize: "1048576",
      QueueArn: "arn:aws:sqs:us-east-1:42:usage",
      RedrivePolicy: '{"deadLetterTargetArn":"arn:aws:sqs:us-east-1:42:usage-dead","maxReceiveCount":2}',
    });
    expect(await connect(`${QueueUrl}-dead`).bodies()).toEqual(["a"]);
    expect(queue.stats().dead).toBe(1);
  });

  test("discard accepts and keeps nothing", async () => {
    const { queue, send } = await openQueue({ discard: true, maxBytes: 1 });
    await send("abc");
    expect(queue.stats()).toEqual({ visible: 0, inFlight: 0, dead: 0, accepted: 1 });
  });
});

describe("refusals", () => {
  test("a body is at most 1 MiB of allowed characters", async () => {
    const { send } = await openQueue();
    const largest = "é".repeat(512 * 1024);
    await send(largest);
    for (const body of [`${largest}x`, largest.repeat(9)]) {
      await expect(send(body)).rejects.toMatchObject(refusal("InvalidParameterValue"));
    }
    for (const body of ["\0", "a\uFFFE", "\uD800"]) {
      await expect(send(body)).rejects.toMatchObject(refusal("InvalidMessageContents"));
    }
    await expect(send("")).rejects.toMatchObject(refusal("MissingParameter"));
  });

  test("each bad request gets its own error", async () => {
    const { sqs, QueueUrl, receive } = await openQueue();
    const batch = (ids: string) =>
      sqs.deleteMessageBatch({ QueueUrl, Entries: [...ids].map((Id) => ({ Id, ReceiptHandle: "x" })) });
    const cases: [string, () => Promise<unknown>][] = [
      ["UnsupportedOperation", () => sqs.listQueues({})],
      ["UnsupportedOperation", () => sqs.sendMessage({ QueueUrl, MessageBody: "a", DelaySeconds: 5 })],
      ["UnsupportedOperation", () => sqs.getQueueAttributes({ QueueUrl, AttributeNames: ["Policy"] })],
      ["InvalidParameterValue", () => receive({ MaxNumberOfMessages: 11 })],
      ["InvalidParameterValue", () => receive({ WaitTimeSeconds: 21 })],
      ["EmptyBatchRequest", () => batch("")],
      ["BatchEntryIdsNotDistinct", () => batch("aa")],
      ["InvalidBatchEntryId", () => batch("!")],
      ["TooManyEntriesInBatchRequest", () => batch("abcdefghijk")],
    ];
    for (const [name, call] of cases) await expect(call()).rejects.toMatchObject(refusal(name));
    await expect(connect(new URL("/other/usage", QueueUrl).href).send("a")).rejects.toBeInstanceOf(QueueDoesNotExist);
  });
});

describe("long polls", () => {
  test("a poll returns when a message arrives, and when one becomes visible again", async () => {
    const { clock, send, bodies } = await openQueue();
    for (const cause of [() => send("a"), () => (clock.ms += 30_000)]) {
      const polled = bodies({ WaitTimeSeconds: 20 });
      await nextRequest();
      await cause();
      expect(await polled).toEqual(["a"]);
    }
  });

  test("a poll whose client has gone takes nothing", async () => {
    const { send, receive, bodies } = await openQueue();
    const leave = new AbortController();
    const polled = receive({ WaitTimeSeconds: 20 }, leave.signal);
    const gone = once((await nextRequest()).socket, "close");
    leave.abort();
    await expect(polled).rejects.toMatchObject({ name: "AbortError" });
    await gone;
    await send("a");
    expect(await bodies()).toEqual(["a"]);
  });

  test("closing answers a poll with no messages", async () => {
    const { queue, bodies } = await openQueue();
    const polled = bodies({ WaitTimeSeconds: 20 });
    await nextRequest();
    await queue.close();
    expect(await polled).toEqual([]);
  });
});

describe("faults", () => {
  test.for([
    [{ down: true }, refusal("ServiceUnavailable", 503), ["b"]],
    [{ failSends: 1 }, refusal("InternalError", 500), ["b"]],
    [{ loseAcks: 1 }, refusal("InternalError", 500), ["a", "b"]],
  ] as const)("%o fails a send until it is cleared", async ([faults, error, kept]) => {
    const { queue, send, bodies } = await openQueue();
    queue.setFaults(faults);
    await expect(send("a")).rejects.toMatchObject(error);
    queue.setFaults({});
    await send("b");
    expect(await bodies()).toEqual(kept);
  });

  test("a duplicate comes once, and does not become a dead letter", async () => {
    const { queue, send, receive, remove } = await openQueue({ maxReceiveCount: 1 });
    queue.setFaults({ duplicate: 1 });
    const { MessageId } = await send("a");
    await remove((await receive())[0]);
    const [again] = await receive();
    expect(again).toMatchObject({ MessageId });
    await remove(again);
    expect(queue.stats()).toEqual({ visible: 0, inFlight: 0, dead: 0, accepted: 1 });
  });

  test("a seed fixes which sends fail and the order of the rest", async () => {
    async function run(seed: number) {
      const { queue, send, bodies } = await openQueue();
      queue.setFaults({ failSends: 0.3, reorder: true, seed });
      for (const body of "abcdefghij") await send(body).catch(() => {});
      return bodies();
    }
    const order = await run(7);
    expect(order.length).toBeLessThan(10);
    expect(order).not.toEqual(order.toSorted());
    expect(await run(7)).toEqual(order);
    expect(await run(8)).not.toEqual(order);
  });
});
