import { networkInterfaces } from "node:os";
import { silentLog, udpClient } from "@tickwell/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { bindDgram, CAN_BATCH, listenUdp } from "./index.ts";
import { encodeSockaddr } from "./sockaddr.ts";

const hasIPv6 = Object.values(networkInterfaces()).some((list) => list.some(({ address }) => address === "::1"));
const echo = (datagram) => datagram.reply(Buffer.from(`{"from":"${datagram.address}","got":`), [datagram.text(), "}"]);

async function serve(mode, onDatagram, host = "127.0.0.1", port = 0) {
  const server = await listenUdp(mode, { host, port, onDatagram, onBatchEnd() {}, onDropped() {} }, silentLog);
  onTestFinished(() => server.close());
  return server;
}

describe.each(CAN_BATCH ? ["batched", "dgram"] : ["dgram"])("%s", (mode) => {
  test("each of many clients gets its own replies, across batches", async () => {
    const { port } = await serve(mode, echo);
    const clients = [1, 2, 3].map(() => udpClient(port));
    for (let n = 0; n < 50; n++) for (const [index, client] of clients.entries()) client.send(`"é ${index} ${n}"`);
    for (const [index, client] of clients.entries()) {
      const expected = Array.from({ length: 50 }, (_, n) => `{"from":"127.0.0.1","got":"é ${index} ${n}"}`);
      await expect.poll(() => client.replies.map((text) => text.trimEnd())).toEqual(expected);
    }
  });

  test("a kept datagram is answered to its own sender, after others have taken its place", async () => {
    const kept = [];
    const { port } = await serve(mode, (datagram) => (kept.length === 0 ? kept.push(datagram.keep()) : echo(datagram)));
    const [first, second] = [udpClient(port), udpClient(port)];
    const late = first.ask("1");
    await expect.poll(() => kept.length).toBe(1);
    await second.ask("2");
    kept[0].reply(Buffer.from("["), [0, ",", 10, ",", 999_999_999_999_999, "]"]);
    expect(await late).toEqual([0, 10, 999_999_999_999_999]);
  });

  test("an oversized datagram shows as one, and an empty one does no harm", async () => {
    const sizes = [];
    const client = udpClient((await serve(mode, ({ size }) => sizes.push(size))).port);
    for (const size of [1200, 0, 1201, 9000]) client.send("x".repeat(size));
    await expect.poll(() => sizes.map((size) => Math.min(size, 1201))).toEqual([1200, 0, 1201, 1201]);
  });

  test.skipIf(!hasIPv6)("works over IPv6", async () => {
    const { port } = await serve(mode, echo, "::1");
    expect(await udpClient(port, "::1").ask("6")).toEqual({ from: "::1", got: 6 });
  });

  test("a port that another program holds is refused", async () => {
    await using other = await bindDgram("127.0.0.1", 0);
    await expect(serve(mode, echo, "127.0.0.1", other.address().port)).rejects.toMatchObject({ code: "EADDRINUSE" });
  });
});

test.skipIf(!CAN_BATCH)("on Linux the default is batched, and two servers can share a port", async () => {
  const probe = await bindDgram("127.0.0.1", 0);
  const { port } = probe.address();
  await probe[Symbol.asyncDispose]();
  const answering = (name) => serve("auto", (datagram) => datagram.reply(Buffer.from(name), []), "127.0.0.1", port);
  expect([(await answering("1")).mode, (await answering("2")).mode]).toEqual(["batched", "batched"]);
  const answers = await Promise.all(Array.from({ length: 40 }, () => udpClient(port).ask("?")));
  expect(new Set(answers)).toEqual(new Set([1, 2]));
});

test.skipIf(!CAN_BATCH)(
  "datagrams that arrive as one train are each answered, amid others that come alone",
  async () => {
    const [{ BatchSocket }, { MessageBatch, SLOT_BYTES }] = await Promise.all([
      import("./batch-socket.ts"),
      import("./message-batch.ts"),
    ]);
    const seen = [];
    const { port } = await serve("batched", (datagram) =>
      seen.push([datagram.text(), datagram.size, datagram.address]),
    );
    const socket = new BatchSocket("127.0.0.1", 0, () => {});
    onTestFinished(() => socket.close());
    const batch = new MessageBatch(50);
    batch.peers.set(encodeSockaddr("127.0.0.1", port));
    const sent = [];
    // More than a batch in all, and each train's last is shorter. A train of one is an ordinary datagram.
    for (const count of socket.canSegment ? [50, 1, 50, 2, 1] : [1]) {
      const size = count === 2 ? 1200 : 20;
      batch.setMessage(0, 0, count, size);
      batch.setSize(count - 1, 7);
      for (let slot = 0; slot < count; slot++) {
        const text = `${sent.length}`.padEnd(slot === count - 1 ? 7 : size, ".");
        batch.data.write(text, slot * SLOT_BYTES);
        sent.push([text, text.length, "127.0.0.1"]);
      }
      expect(socket.send(batch, 1)).toBe(0);
    }
    await expect.poll(() => seen).toEqual(sent);
  },
);
