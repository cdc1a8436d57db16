import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

export interface Proxy {
  url: string;
  /** "cut" drops and refuses connections. "hung" keeps them open and swallows everything. */
  set(state: "open" | "cut" | "hung"): void;
  /** How much clients have sent so far. */
  bytesSent(): number;
}

/** A link to one of the tests' servers that a test can break. */
export async function proxyTo(target: string): Promise<Proxy> {
  const url = new URL(target);
  const targetPort = Number(url.port);
  const sockets = new Set<Socket>();
  let state = "open";
  let bytesSent = 0;

  function forward(from: Socket, to: Socket): void {
    sockets.add(from.setNoDelay());
    from.on("data", (data) => state === "open" && !to.write(data) && from.pause());
    to.on("drain", () => from.resume());
    from.on("error", () => {});
    from.on("close", () => {
      sockets.delete(from);
      to.destroy();
    });
  }
  const server = createServer((client) => {
    if (state === "cut") return void client.destroy();
    const upstream = connect(targetPort, "127.0.0.1");
    client.on("data", (data) => {
      bytesSent += data.length;
    });
    forward(client, upstream);
    forward(upstream, client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const set: Proxy["set"] = (next) => {
    state = next;
    if (next !== "hung") for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    set("cut");
    server.close();
  });
  url.port = String((server.address() as AddressInfo).port);
  return { url: url.href, set, bytesSent: () => bytesSent };
}
