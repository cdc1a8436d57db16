import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { http } from "./clients.ts";
import { ManualClock } from "./manual-clock.ts";
import { eventually, type PricedNode, pricedNode, type TestNode } from "./node.ts";

export interface StreamingNode extends PricedNode {
  clock: ManualClock;
  /** Has Coinbase trade an asset, and waits until the node has the trade. No tick has seen it yet. */
  print(asset: string, price: number): Promise<void>;
  /** The same, and then one tick. */
  trade(asset: string, price: number): Promise<void>;
}

/** A node on a manual clock, with BTC at 65000.5, ETH at 1900, and no price for PEPE from any source. */
export async function streamingNode(environment: Record<string, string | undefined> = {}): Promise<StreamingNode> {
  const clock = new ManualClock();
  const priced = await pricedNode(environment, clock);
  const { node, db, exchanges } = priced;
  await db.updateTable("exchange_feeds").set({ rest_url: null, rest_price_path: null }).execute();
  await node.changes.refresh("market");
  const print: StreamingNode["print"] = async (asset, price) => {
    const coinbase = exchanges.venue("coinbase");
    // Again and again, since a test that moves the clock far makes the feed reconnect.
    await eventually(() => {
      if (node.prices?.market.latest(asset, clock.now())?.price === price) return true;
      return void coinbase.print(`${asset}-USD`, price);
    });
  };
  const trade: StreamingNode["trade"] = async (asset, price) => {
    await print(asset, price);
    clock.advance(10);
  };
  return { ...priced, clock, print, trade };
}

/** One series, named without `tickwell_`. */
export async function metricOf(node: TestNode, series: string): Promise<number | undefined> {
  const lines = (await http(`${node.opsUrl}/metrics`)).text.split("\n");
  const line = lines.find((each) => each.startsWith(`tickwell_${series} `));
  return line === undefined ? undefined : Number(line.split(" ").at(-1));
}

export interface StreamMessage {
  type: string;
  [field: string]: unknown;
}

export interface StreamClient {
  /** Every message so far. */
  messages: StreamMessage[];
  /** The first message not yet taken, other than a heartbeat. */
  next(): Promise<StreamMessage>;
  /** With a WebSocket's close code. */
  closed: Promise<number | undefined>;
  close(): Promise<unknown>;
}

export interface SocketClient extends StreamClient {
  send(message: object | string): void;
  /** Sends, and takes the next message. */
  ask(message: object | string): Promise<StreamMessage>;
}

/** Node's own client, which shares no code with the server's library. `url` can be the node's HTTP one. */
export async function openSocket(url: string, key?: string): Promise<SocketClient> {
  const socket = new WebSocket(url, { headers: keyHeader(key) });
  onTestFinished(() => socket.close());
  const { messages, next } = inbox();
  socket.onmessage = ({ data }) => messages.push(JSON.parse(data));
  const closed = once(socket, "close").then(([event]) => event.code);
  await new Promise((resolve, reject) => {
    socket.onopen = resolve;
    socket.onerror = () => reject(new Error("The WebSocket was refused."));
  });
  const send: SocketClient["send"] = (message) =>
    socket.send(typeof message === "string" ? message : JSON.stringify(message));
  return {
    messages,
    next,
    closed,
    send,
    ask(message) {
      send(message);
      return next();
    },
    close() {
      socket.close();
      return closed;
    },
  };
}

export async function openEvents(url: string, key?: string): Promise<StreamClient & { response: IncomingMessage }> {
  const request = get(url, { headers: keyHeader(key), agent: false });
  onTestFinished(() => void request.destroy());
  const [response] = (await once(request, "response")) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`The stream was refused: ${await text(response)}`);
  const { messages, next } = inbox();
  createInterface(response)
    .on("line", (line) => line.startsWith("data: ") && messages.push(JSON.parse(line.slice("data: ".length))))
    .on("error", () => {});
  const closed = new Promise<undefined>((resolve) => response.on("close", () => resolve(undefined)));
  return {
    messages,
    next,
    closed,
    response,
    close() {
      request.destroy();
      return closed;
    },
  };
}

/** The HTTP answer to a WebSocket handshake. One that succeeds is dropped at once. */
export function handshake(
  url: string,
  key?: string,
  headers: Record<string, string> = {},
): Promise<Pick<IncomingMessage, "headers"> & { status: number | undefined; body?: unknown }> {
  const upgrade = {
    Connection: "Upgrade",
    Upgrade: "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": Buffer.alloc(16).toString("base64"),
  };
  return new Promise((resolve, reject) => {
    get(url, { headers: { ...upgrade, ...keyHeader(key), ...headers }, agent: false })
      .on("upgrade", (response, socket) => {
        socket.destroy();
        resolve({ status: response.statusCode, headers: response.headers });
      })
      .on("response", async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, body: JSON.parse(await text(response)) });
      })
      .on("error", reject);
  });
}

function keyHeader(key: string | undefined): Record<string, string> {
  return key === undefined ? {} : { Authorization: `Bearer ${key}` };
}

function inbox(): Pick<StreamClient, "messages" | "next"> {
  const messages: StreamMessage[] = [];
  let taken = 0;
  const news = (): StreamMessage[] => messages.filter(({ type }) => type !== "heartbeat");
  return {
    messages,
    async next() {
      await eventually(() => news().length > taken);
      return news()[taken++] as StreamMessage;
    },
  };
}
