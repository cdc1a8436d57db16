import type { WebSocket } from "ws";
import { readFrames } from "./frames.ts";

/** Reading pauses while this much is waiting to be sent. */
const HIGH_WATER_BYTES = 256 * 1024;
const END_MARK = "end of replay";

/** Resolves to true once the client has processed the whole file, or to false if it left first. */
async function play(file: string, socket: WebSocket): Promise<boolean> {
  const confirmed = new Promise<boolean>((resolve) => {
    socket.on("close", () => resolve(false));
    socket.on("pong", (payload) => {
      if (String(payload) === END_MARK) resolve(true);
    });
  });
  for await (const frame of readFrames(file)) {
    if (socket.readyState !== socket.OPEN) return false;
    if (socket.bufferedAmount < HIGH_WATER_BYTES) socket.send(frame);
    else await new Promise((resolve) => socket.send(frame, resolve));
  }
  // A client handles frames in order, so this ping is answered only after the last of them.
  socket.ping(END_MARK);
  return confirmed;
}

/** Gets one recording to exactly one client in full. */
export class Playback {
  readonly #file: string;
  readonly #outcome = Promise.withResolvers<void>();
  /** Connected clients, longest first, that take over if the one being served leaves part-way. */
  readonly #waiting = new Set<WebSocket>();
  #state: "idle" | "playing" | "over" = "idle";

  constructor(file: string) {
    this.#file = file;
    // Nobody is obliged to wait for the outcome.
    this.delivered.catch(() => {});
  }

  get delivered(): Promise<void> {
    return this.#outcome.promise;
  }

  add(socket: WebSocket): void {
    this.#waiting.add(socket);
    socket.on("close", () => this.#waiting.delete(socket));
    if (this.#state === "idle") this.#serveWaiting().catch((error) => this.abort(error));
  }

  abort(reason: Error): void {
    this.#state = "over";
    this.#outcome.reject(reason);
  }

  async #serveWaiting(): Promise<void> {
    this.#state = "playing";
    for (const socket of this.#waiting) {
      if (socket.readyState === socket.OPEN && (await play(this.#file, socket))) {
        this.#state = "over";
        return this.#outcome.resolve();
      }
    }
    if (this.#state === "playing") this.#state = "idle";
  }
}
