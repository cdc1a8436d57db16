import { unescape as percentDecode } from "node:querystring";
import { serveLoopback } from "../loopback.ts";
import { findRecordings } from "./directory.ts";
import { Playback } from "./playback.ts";

export interface ReplayOptions {
  directory: string;
  port?: number;
}

export interface Replay {
  url: string;
  /** The exchanges that have a file, in lower case. */
  exchanges: string[];
  /** Resolves once a client has processed every frame. Rejects if there is no such file, or the server closes first. */
  delivered(exchange: string): Promise<void>;
  close(): Promise<void>;
}

/** Sends each `<exchange>.jsonl` in a directory, once, to a client of `/<exchange>`. */
export async function startReplay({ directory, port = 0 }: ReplayOptions): Promise<Replay> {
  const playbacks = new Map<string, Playback>();
  for (const [exchange, file] of await findRecordings(directory)) playbacks.set(exchange, new Playback(file));

  const server = await serveLoopback(port, {
    get: () => undefined,
    // An exchange without a file is accepted and silent, which spares its client a reconnect loop.
    upgrade: (address) => (socket) => playbacks.get(percentDecode(address.exchange).toLowerCase())?.add(socket),
  });

  return {
    url: server.url,
    exchanges: [...playbacks.keys()].sort(),
    delivered: (exchange) =>
      playbacks.get(exchange.toLowerCase())?.delivered ??
      Promise.reject(new Error(`${directory} has no ${exchange}.jsonl`)),
    close() {
      for (const [exchange, playback] of playbacks) {
        playback.abort(new Error(`The replay was closed before ${exchange} was delivered`));
      }
      return server.close();
    },
  };
}
