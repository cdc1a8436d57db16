import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { isIPv6 } from "node:net";
import type { Datagram, UdpOptions, UdpServer } from "./server.ts";

const MAX_QUEUED_REPLIES = 4096;

export async function bindDgram(host: string, port: number): Promise<Socket> {
  const socket = createSocket(isIPv6(host) ? "udp6" : "udp4");
  try {
    await once(socket.bind(port, host), "listening");
    return socket;
  } catch (error) {
    socket.close();
    throw error;
  }
}

/** The portable server: one system call for each datagram and each reply. */
export async function listenWithDgram(options: UdpOptions): Promise<UdpServer> {
  const { host, port, onDatagram, onBatchEnd, onDropped } = options;
  const socket = await bindDgram(host, port);
  let closed = false;
  let batchEnd: NodeJS.Immediate | undefined;
  const endBatch = (): void => {
    clearImmediate(batchEnd);
    batchEnd = undefined;
    onBatchEnd();
  };
  const onSent = (error: Error | null): void => {
    if (error) onDropped(1);
  };

  socket.on("error", onSent);
  socket.on("message", (message, peer) => {
    const datagram: Datagram = {
      size: message.length,
      address: peer.address,
      bytes: new DataView(message.buffer),
      start: message.byteOffset,
      text: () => message.toString(),
      reply(body, tail) {
        // A forged sender can claim port 0, and sending there would throw.
        if (closed || peer.port === 0 || socket.getSendQueueCount() >= MAX_QUEUED_REPLIES) onDropped(1);
        else socket.send([body, tail.join("")], peer.port, peer.address, onSent);
      },
      keep: () => datagram,
    };
    onDatagram(datagram);
    batchEnd ??= setImmediate(endBatch);
  });

  return {
    mode: "dgram",
    port: socket.address().port,
    async close() {
      // Replies go out a tick after `send`, and those that were recorded should still leave.
      socket.removeAllListeners("message");
      endBatch();
      await new Promise(setImmediate);
      closed = true;
      await socket[Symbol.asyncDispose]();
    },
  };
}
