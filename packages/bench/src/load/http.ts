import { connect, type Socket } from "node:net";
import type { Run } from "../harness/run.ts";
import { type Asset, rotation } from "./assets.ts";
import type { Load } from "./load.ts";
import { ReplyCheck, type ReplyFormat } from "./reply-check.ts";
import { ReplyReader, SHED } from "./reply-reader.ts";

const CONNECTIONS = 64;

export interface HttpTarget {
  url: string;
  /** The key, or what chooses one for each request. */
  apiKey: string | (() => string);
  assets: Asset[];
  format: ReplyFormat;
  /** For a server that takes only a POST of JSON to `/`. Without it, requests are `GET /price`. */
  postBody?(ticker: string): string;
  /** For a load that is meant to be too much: its size, and who hears how long each answer took. It ignores Retry-After. */
  crowd?: { connections: number; onAnswer(ms: number, wasShed: boolean): void };
}

interface Question {
  request(): Buffer | string;
  check: ReplyCheck;
}

/** Keep-alive connections on raw sockets, each with one request under way. */
export class HttpLoad implements Load {
  answered = 0;
  readonly lost = 0;
  /** The connections that have had a reply. */
  readonly heard = new Set<Socket>();
  readonly #run: Run;
  readonly #questions: Question[];
  readonly #next: () => Question;
  readonly #sockets: Socket[];
  #active: number;
  #asking = true;
  /** During a pause, how each connection that has had its reply goes on. */
  #paused: (() => void)[] | undefined;

  constructor(run: Run, target: HttpTarget) {
    this.#run = run;
    this.#questions = target.assets.map((asset) => ({
      request: requestMaker(target, asset.ticker),
      check: new ReplyCheck(asset, target.format),
    }));
    this.#next = rotation(this.#questions);
    const buffer = Buffer.alloc(64 * 1024);
    this.#active = target.crowd?.connections ?? CONNECTIONS;
    this.#sockets = Array.from({ length: this.#active }, () => this.#open(new URL(target.url), buffer, target.crowd));
  }

  pause(): void {
    this.#paused ??= [];
  }

  resume(): void {
    for (const goOn of this.#paused ?? []) goOn();
    this.#paused = undefined;
  }

  async stop(): Promise<void> {
    this.#asking = false;
    this.resume();
    await this.#run.until("the last HTTP replies", () => this.#active === 0);
  }

  async finish(): Promise<void> {
    await this.stop();
    this.#questions[0]?.check.assertMoved();
  }

  [Symbol.dispose](): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  #open({ hostname, port }: URL, buffer: Buffer, crowd: HttpTarget["crowd"]): Socket {
    const reader = new ReplyReader(crowd !== undefined);
    let askedAtMs = performance.now();
    let question = this.#next();
    const callback = (size: number): boolean => {
      try {
        const body = reader.push(buffer.toString("latin1", 0, size));
        if (body === undefined) return true;
        if (crowd) {
          const nowMs = performance.now();
          crowd.onAnswer(nowMs - askedAtMs, body === SHED);
          askedAtMs = nowMs;
          this.heard.add(socket);
        }
        if (body !== SHED) {
          question.check.accept(body);
          this.answered++;
        }
      } catch (error) {
        this.#run.fail(error);
        return false;
      }
      if (this.#paused) this.#paused.push(goOn);
      else goOn();
      return true;
    };
    const goOn = (): void => {
      if (!this.#asking) return void this.#active--;
      question = this.#next();
      socket.write(question.request(), "latin1");
    };
    // `onread` skips the stream machinery, and a new buffer for each read.
    const socket = connect({ host: hostname, port: Number(port), noDelay: true, onread: { buffer, callback } });
    socket.on("error", this.#run.fail).on("end", () => this.#run.fail("The server closed a connection."));
    socket.write(question.request(), "latin1");
    return socket;
  }
}

function requestMaker(target: HttpTarget, ticker: string): Question["request"] {
  const { apiKey } = target;
  if (typeof apiKey === "string") {
    const request = Buffer.from(requestText(target, apiKey, ticker));
    return () => request;
  }
  const [before, after] = requestText(target, "\0", ticker).split("\0");
  return () => `${before}${apiKey()}${after}`;
}

function requestText({ url, postBody }: HttpTarget, apiKey: string, ticker: string): string {
  const headers = `Host: ${new URL(url).host}\r\nAccept: application/json\r\nX-API-Key: ${apiKey}\r\n`;
  if (!postBody) return `GET /price?asset=${ticker} HTTP/1.1\r\n${headers}\r\n`;
  const body = postBody(ticker);
  const describeBody = `Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n`;
  return `POST / HTTP/1.1\r\n${headers}${describeBody}\r\n${body}`;
}
