import type { Duplex } from "node:stream";
import type { Clock } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import { TokenBucket } from "@tickwell/core/limits";
import { WebSocket } from "ws";
import { destroyLater, type Link, type LinkEvents } from "./link.ts";
import { type Ending, endingFor, lastMessage } from "./messages.ts";
import { writeAtOnce } from "./tcp.ts";

export const MAX_MESSAGE_BYTES = 16 * 1024;
/** The burst lets a client subscribe to every asset one at a time. */
const MESSAGES = { perSecond: 20, burst: 250 };

// Kernels and proxies will buffer megabytes, which is minutes of old prices. A pong shows how far the client itself
// has read, so each ping carries the count of bytes before it, and prices wait while too many are unread.
const PING_EVERY_BYTES = 32 * 1024;
const MAX_UNREAD_BYTES = 128 * 1024;

const OPCODE = { text: 1, ping: 9, pong: 10 };

const TOO_CHATTY = endingFor(
  new Refusal(
    "rate_limited",
    `A stream takes ${MESSAGES.perSecond} messages a second, in bursts of ${MESSAGES.burst}. Put many assets in one.`,
    1,
  ),
);
const BREACHES: Record<number, Refusal> = {
  1007: new Refusal("invalid_request", "That message is not UTF-8."),
  1008: new Refusal("too_large", "That message came in too many pieces. Send it whole."),
  1009: new Refusal("too_large", `Keep a message to ${MAX_MESSAGE_BYTES} bytes.`),
};
const BAD_FRAME = new Refusal("invalid_request", "That was not a valid WebSocket frame.");

/** On a bad frame `ws` closes with a bare code, and only then reports it, when nothing more can be said. */
export class ExplainingWebSocket extends WebSocket {
  override close(code?: number, reason?: string | Buffer): void {
    if (code !== undefined && reason === undefined)
      this.emit("breach", { ...(BREACHES[code] ?? BAD_FRAME), closeCode: code, reconnect: false } satisfies Ending);
    this.emit("closing");
    super.close(code, reason);
  }
}

/** `ws` reads and closes. Messages go straight to the socket, since `ws` would frame each one again for each client. */
export class WebSocketLink implements Link {
  readonly transport = "websocket";
  readonly #webSocket: WebSocket;
  readonly #socket: Duplex;
  readonly #clock: Clock;
  #writtenBytes = 0;
  #pingedBytes = 0;
  #readBytes = 0;
  #hasTaken = true;
  #isClosing = false;
  /** Whether the last write was left to the socket's own queue, which may not be empty yet. */
  #mayHaveQueue = true;

  constructor(webSocket: WebSocket, socket: Duplex, clock: Clock) {
    this.#webSocket = webSocket;
    this.#socket = socket;
    this.#clock = clock;
  }

  get isBehind(): boolean {
    return this.#writtenBytes - this.#readBytes >= MAX_UNREAD_BYTES || this.bufferedBytes > 0;
  }

  get bufferedBytes(): number {
    return this.#mayHaveQueue ? this.#socket.writableLength : 0;
  }

  listen(events: LinkEvents): void {
    const bucket = new TokenBucket(MESSAGES.perSecond, MESSAGES.burst, this.#clock.now());
    const admit = (): boolean => {
      const isAdmitted = bucket.take(this.#clock.now());
      if (!isAdmitted) events.onBreach(TOO_CHATTY);
      return isAdmitted;
    };
    const onClose = (): void => events.onClose();
    this.#webSocket
      .on("message", (data) => admit() && events.onMessage(data.toString()))
      .on("ping", (data) => admit() && this.#write(frameOf(OPCODE.pong, data), false))
      .on("pong", (data) => this.#confirm(Number(data.toString("latin1"))) || admit())
      .on("breach", (ending: Ending) => events.onBreach(ending))
      .on("closing", () => {
        this.#isClosing = true;
      })
      .on("error", onClose);
    // Our side finishes before the client sees the close, so its next stream never finds this one still counted.
    this.#socket.on("close", onClose).on("finish", () => {
      onClose();
      destroyLater(this.#socket);
    });
  }

  frame(message: string): Buffer {
    return frameOf(OPCODE.text, message);
  }

  write(frames: Buffer): void {
    this.#write(frames, this.#writtenBytes + frames.length - this.#pingedBytes >= PING_EVERY_BYTES);
  }

  beat(message: string): boolean {
    if (!this.isBehind) this.#write(this.frame(message), true);
    const hasTaken = this.#hasTaken;
    this.#hasTaken = false;
    return hasTaken;
  }

  end(ending: Ending): void {
    this.#write(this.frame(lastMessage(ending)), false);
    this.#webSocket.close(ending.closeCode, ending.code);
    destroyLater(this.#socket);
  }

  #write(frames: Buffer, withPing: boolean): void {
    if (this.#isClosing) return;
    this.#writtenBytes += frames.length;
    if (withPing) this.#pingedBytes = this.#writtenBytes;
    const bytes = withPing ? Buffer.concat([frames, frameOf(OPCODE.ping, `${this.#pingedBytes}`)]) : frames;
    const written = this.bufferedBytes === 0 ? writeAtOnce(this.#socket, bytes) : 0;
    this.#mayHaveQueue = written < bytes.length;
    if (this.#mayHaveQueue && this.#socket.writable) this.#socket.write(bytes.subarray(written));
  }

  /** False for a pong that answers no ping. */
  #confirm(readBytes: number): boolean {
    if (!(readBytes > this.#readBytes && readBytes <= this.#pingedBytes)) return false;
    this.#readBytes = readBytes;
    this.#hasTaken = true;
    return true;
  }
}

/** One final, unmasked frame, as in RFC 6455, section 5.2. */
export function frameOf(opcode: number, payload: string | Buffer): Buffer {
  const size = Buffer.byteLength(payload);
  const start = size < 126 ? 2 : size < 65_536 ? 4 : 10;
  const frame = Buffer.allocUnsafe(start + size);
  frame[0] = 0x80 | opcode;
  frame[1] = start === 2 ? size : start === 4 ? 126 : 127;
  if (start === 4) frame.writeUInt16BE(size, 2);
  if (start === 10) frame.writeBigUInt64BE(BigInt(size), 2);
  if (typeof payload === "string") frame.write(payload, start);
  else payload.copy(frame, start);
  return frame;
}
