import { udpClient } from "@tickwell/testing";
import * as fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { CAN_BATCH } from "./index.ts";
import { encodeSockaddr } from "./sockaddr.ts";

/** An outbox on a real socket, and three clients. `alter` stands in for a kernel or a route without segmentation. */
async function open(alter = {}) {
  const [{ BatchSocket }, { Outbox }] = await Promise.all([import("./batch-socket.ts"), import("./outbox.ts")]);
  const socket = new BatchSocket("127.0.0.1", 0, () => {});
  onTestFinished(() => socket.close());
  const clients = [1, 2, 3].map(() => udpClient(socket.port));
  const { MessageBatch } = await import("./message-batch.ts");
  const inbox = new MessageBatch(1);
  const peers = [];
  for (const client of clients) {
    client.send("?");
    await expect.poll(() => socket.receive(inbox), { interval: 2 }).toBe(1);
    peers.push(new Int32Array(inbox.peers.buffer).slice());
  }
  const messages = [];
  const outbox = new Outbox({
    canSegment: socket.canSegment,
    send: (batch, count) => socket.send(batch, count),
    trySend(batch, count) {
      messages.push(count);
      return socket.trySend(batch, count);
    },
    ...alter,
  });
  /** What each client gets of these replies. */
  async function deliver(replies) {
    for (const { to, text, asked } of replies) outbox.add(peers[to], 0, asked, Buffer.from(text), []);
    expect(outbox.flush()).toBe(0);
    const received = () => clients.reduce((sum, client) => sum + client.replies.length, 0);
    await expect.poll(received, { interval: 2 }).toBe(replies.length);
    return clients.map((client) => client.replies.splice(0));
  }
  return { socket, outbox, peers, messages, deliver };
}

const reply = (size, asked = 60, to = 0) => ({ to, asked, text: "x".repeat(size) });

describe.skipIf(!CAN_BATCH)("the outbox", () => {
  test("replies in a row to one peer leave as one message, and arrive apart", async ({ skip }) => {
    const { socket, deliver, messages } = await open();
    skip(!socket.canSegment);
    const [got] = await deliver([reply(200), reply(203), reply(201)]);
    expect(got).toEqual([`${"x".repeat(200)}   `, "x".repeat(203), `${"x".repeat(201)}  `]);
    expect(messages).toEqual([1]);
  });

  test.each([
    ["with segmentation", {}],
    ["on a kernel without it", { canSegment: false }],
    ["on a route that refuses it", { trySend: () => 0 }],
  ])("%s, each peer gets its own replies, in order, and a refusal never grows", async (_, alter) => {
    const { deliver } = await open(alter);
    const size = fc.oneof(fc.integer({ min: 0, max: 90 }), fc.integer({ min: 1180, max: 1200 }));
    const run = fc.tuple(fc.nat(2), fc.array(size, { minLength: 1, maxLength: 64, size: "max" }));
    await fc.assert(
      fc.asyncProperty(fc.array(run, { maxLength: 6 }), async (runs) => {
        const replies = runs
          .flatMap(([to, sizes]) => sizes.map((bytes) => ({ to, bytes })))
          .slice(0, 64)
          .map(({ to, bytes }, index) => ({ to, asked: 60, text: String.fromCharCode(48 + index).repeat(bytes) }));
        for (const [to, got] of (await deliver(replies)).entries()) {
          const sent = replies.filter((one) => one.to === to);
          expect(got.map((text) => text.trimEnd())).toEqual(sent.map(({ text }) => text));
          for (const [index, { text }] of sent.entries()) {
            expect(got[index].length).toBeLessThanOrEqual(text.length + (text.length <= 60 ? 0 : 48));
          }
        }
      }),
      { seed: 5, numRuns: 30 },
    );
  });

  test("a full batch of the largest replies is more than one message can hold", async () => {
    const [got] = await (await open()).deliver(Array.from({ length: 64 }, () => reply(1200)));
    expect(got).toEqual(Array(64).fill("x".repeat(1200)));
  });

  test("replies that the kernel refuses are counted, and hold up no other", async () => {
    const { outbox, peers } = await open();
    const nowhere = new Int32Array(Uint8Array.from(encodeSockaddr("127.0.0.1", 0)).buffer);
    for (const peer of [peers[0], nowhere, nowhere, peers[1], peers[1]]) outbox.add(peer, 0, 1, Buffer.from("12"), []);
    expect(outbox.flush()).toBe(2);
  });
});
