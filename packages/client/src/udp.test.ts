import { createSocket } from "node:dgram";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { TickwellUdp } from "./udp.ts";

/** A server that loses and reorders as `onRequest` says. */
async function lossy(onRequest, options) {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  const requests = [];
  socket.on("message", (datagram, { port }) => {
    requests.push(JSON.parse(datagram));
    onRequest(requests, (reply) => socket.send(JSON.stringify(reply), port, "127.0.0.1"));
  });
  const client = new TickwellUdp({ host: "127.0.0.1", port: socket.address().port, apiKey: "tw_x", ...options });
  onTestFinished(() => {
    client.close();
    socket.close();
  });
  return { client, requests };
}

test("answers find their requests by id, through loss, junk, repeats and reordering", async () => {
  const { client } = await lossy(
    (requests, reply) => {
      if (requests.length < 4) return;
      for (const junk of [null, "text", { id: 1, asset: "WRONG" }]) reply(junk);
      for (const { id, asset } of requests.toReversed()) reply({ id, asset });
    },
    { timeoutMs: 20, retries: 500 },
  );
  expect(await Promise.all([client.price("BTC"), client.price("ETH")])).toEqual([{ asset: "BTC" }, { asset: "ETH" }]);
});

test("silence is a timeout, after three tries for a price and one for a report", async () => {
  const { client, requests } = await lossy(() => {}, { timeoutMs: 40 });
  await expect(client.price("BTC")).rejects.toMatchObject({ code: "timeout" });
  await expect(client.summary()).rejects.toMatchObject({ code: "timeout" });
  await expect
    .poll(() => requests.map(({ asset, report }) => asset ?? report))
    .toEqual(["BTC", "BTC", "BTC", "summary"]);

  const controller = new AbortController();
  const waiting = [client.price("BTC", { signal: controller.signal }), client.price("ETH")];
  controller.abort("enough");
  client.close();
  expect(await Promise.allSettled(waiting)).toMatchObject([{ reason: "enough" }, { reason: { code: "unreachable" } }]);
  await expect(client.price("x".repeat(1200))).rejects.toThrow("at most 1200 bytes");
  expect(() => new TickwellUdp({ host: "127.0.0.1:2679", apiKey: "" })).toThrow("no port");
});
