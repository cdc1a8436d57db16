import { connect, type Socket } from "node:net";
import { createKey } from "@tickwell/core/keys";
import type { Bench } from "../harness/bench.ts";
import type { Run } from "../harness/run.ts";
import type { Asset } from "./assets.ts";
import { FrameReader } from "./frame-reader.ts";

const OPCODE = { text: 1, close: 8, ping: 9, pong: 10 };
const MAX_ASSETS = 5;
/** Every read is used up before the next, so all sockets share it. */
const READ_BUFFER = Buffer.alloc(64 * 1024);

/** Keys of the tier `unlimited` as it is sold, so that each stream takes one of a key's 100 seats in Valkey. */
export async function streamKeys({ db }: Bench, count: number): Promise<string[]> {
  const keys: string[] = [];
  while (keys.length < count) keys.push((await createKey(db, "bench@example.com", { tier: "unlimited" })).api_key);
  return keys;
}

/** The nth client's 1 to 5 tickers. Each asset comes up about as often as any other. */
export function tickersOf(n: number, assets: Asset[]): string[] {
  const tickers = new Set<string>();
  for (let seed = n + 1; tickers.size <= n % MAX_ASSETS;) {
    seed = (seed * 48_271) % 2_147_483_647;
    tickers.add((assets[seed % assets.length] as Asset).ticker);
  }
  return [...tickers];
}

export interface StreamTarget {
  url: string;
  query: string;
  apiKey?: string | undefined;
}

/** A WebSocket client that does little but read. Anything other than prices and heartbeats fails the run. */
export class StreamClient {
  /** Settles with the first message. */
  readonly opened: Promise<void>;
  readonly #socket: Socket;
  #isLeaving = false;

  /** `onPrices` gets each message after the first. */
  constructor(run: Run, { url, query, apiKey }: StreamTarget, onPrices: (message: string) => void) {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.opened = promise;
    let head: string | undefined = "";
    let isFirst = true;
    const frames = new FrameReader((opcode, payload) => {
      if (opcode === OPCODE.ping) this.#send(OPCODE.pong, payload);
      else if (this.#isLeaving || payload.startsWith('{"type":"heartbeat"')) return;
      else if (!payload.startsWith('{"type":"prices"')) run.fail(`A stream was sent ${payload}`);
      else if (isFirst) resolve();
      else onPrices(payload);
      isFirst = false;
    });
    const read = (size: number): boolean => {
      let chunk = READ_BUFFER.toString("latin1", 0, size);
      if (head !== undefined) {
        head += chunk;
        const end = head.indexOf("\r\n\r\n");
        if (end === -1) return true;
        if (!head.startsWith("HTTP/1.1 101")) run.fail(`A stream was refused: ${head}`);
        chunk = head.startsWith("HTTP/1.1 101") ? head.slice(end + 4) : "";
        head = undefined;
      }
      frames.read(chunk);
      return true;
    };

    const { hostname, port, host } = new URL(url);
    const onLoss = (cause: unknown): void => void (this.#isLeaving || run.fail(`A stream was lost: ${cause}`));
    this.#socket = connect({ host: hostname, port: Number(port), onread: { buffer: READ_BUFFER, callback: read } })
      .on("error", onLoss)
      .on("end", () => onLoss("the server closed it"));
    this.#socket.write(
      `GET /ws?${query} HTTP/1.1\r\nHost: ${host}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n` +
        `Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${"A".repeat(22)}==\r\n` +
        `${apiKey ? `X-API-Key: ${apiKey}\r\n` : ""}\r\n`,
    );
  }

  /** With a close frame, with a bare FIN, or with a reset. */
  leave(manner: "close" | "end" | "reset"): void {
    this.#isLeaving = true;
    if (manner === "close") this.#send(OPCODE.close, "");
    else if (manner === "end" || this.#socket.connecting) this.#socket.destroy();
    else if (!this.#socket.destroyed) this.#socket.resetAndDestroy();
  }

  /** A mask of zeros leaves the payload as it is. */
  #send(opcode: number, payload: string): void {
    if (!this.#socket.writable) return;
    this.#socket.write(`${String.fromCharCode(0x80 | opcode, 0x80 | payload.length)}\0\0\0\0${payload}`, "latin1");
  }
}
