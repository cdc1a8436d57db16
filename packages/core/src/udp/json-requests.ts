import { Refusal } from "../errors/index.ts";
import { INTERNAL } from "../http/index.ts";
import type { Logger, Metrics, Tally } from "../telemetry/index.ts";
import { type Datagram, MAX_DATAGRAM_BYTES, type Sender, type UdpHandlers } from "./server.ts";
import { UsualRequests } from "./usual-requests.ts";

const MAX_ID_LENGTH = 64;

/** As JSON, or as a whole number. */
type Id = string | number | undefined;

const UNREADABLE = new Refusal("invalid_request", "Send one JSON object.");
const TOO_LARGE = new Refusal("too_large", `Send at most ${MAX_DATAGRAM_BYTES} bytes.`);
const OVERLOADED = new Refusal("overloaded", "Too many requests are waiting.");

/** A JSON object without its closing brace, so that the id can be added. Many replies can share one `head`. */
export interface OpenJson {
  readonly head: Uint8Array;
  readonly lastValue: string;
}

/** What a service makes of JSON datagrams. An answer is found in one step, and turned into a reply in another. */
export interface JsonService<Answer> {
  name: string;
  /** Answers that may be pending at one time. While that many are, new requests are `overloaded`. */
  maxWaiting: number;
  answer(secret: string, request: Record<string, unknown>, address: string): Answer | Promise<Answer>;
  /** Hears that the next answer will belong to another batch. */
  endBatch?(): void;
  /** Runs once the whole batch is answered. */
  reply(answer: Answer): OpenJson | Refusal;
}

/** The conventions of every UDP port: one object with an `api_key` and an `id`, and refusals that amplify nothing. */
export function jsonDatagrams<Answer>(service: JsonService<Answer>, log: Logger, metrics: Metrics): UdpHandlers {
  const datagrams = metrics.counter("udp_datagrams_total", "Datagrams, and those left unanswered", ["port", "event"]);
  const tally = (event: string): Tally => datagrams(service.name, event);
  const [received, ignored, dropped] = [tally("received"), tally("ignored"), tally("reply_dropped")];
  const replied = tally("replied");
  let batch: { datagram: Datagram; id: Id; answer: Answer }[] = [];
  let waiting = 0;
  const usualRequests = new UsualRequests();

  function handle(datagram: Datagram): void {
    const { bytes, start, size } = datagram;
    const fits = size <= MAX_DATAGRAM_BYTES;
    const usual = fits ? usualRequests.read(bytes, start, start + size) : undefined;
    const request: Record<string, unknown> | undefined = usual ?? (fits ? parseObject(datagram.text()) : undefined);
    const id = usual ? usualRequests.id : idJson(request?.id);
    const secret = request?.api_key ?? "";
    if (!request || id === null || typeof secret !== "string") {
      refuse(datagram, id ?? undefined, fits ? UNREADABLE : TOO_LARGE);
    } else if (secret === "" && request.status !== undefined) {
      // One of our own replies, sent here with a forged source: answering could start an endless exchange.
      ignored.count++;
    } else if (waiting >= service.maxWaiting) {
      refuse(datagram, id, OVERLOADED);
    } else {
      const answer = service.answer(usual ? secret : secret.trim(), request, datagram.address);
      if (answer instanceof Promise) void sendLater(datagram.keep(), id, answer);
      else batch.push({ datagram, id, answer });
    }
  }

  async function sendLater(datagram: Sender, id: Id, answer: Promise<Answer>): Promise<void> {
    waiting++;
    try {
      send(datagram, id, await answer);
    } catch (error) {
      fail(datagram, id, error);
    }
    waiting--;
  }

  function send(datagram: Sender, id: Id, answer: Answer): void {
    try {
      const reply = service.reply(answer);
      if (reply instanceof Refusal) {
        refuse(datagram, id, reply);
      } else {
        replied.count++;
        datagram.reply(reply.head, id === undefined ? [reply.lastValue, "}"] : [reply.lastValue, ',"id":', id, "}"]);
      }
    } catch (error) {
      fail(datagram, id, error);
    }
  }

  /** Never more bytes than came in, or a forged source could use us to flood someone else. */
  function refuse(datagram: Sender, id: Id, { status, code }: Refusal): void {
    const reply = Buffer.from(`{${id === undefined ? "" : `"id":${id},`}"status":${status},"code":"${code}"}`);
    const fits = reply.length <= datagram.size;
    (fits ? replied : ignored).count++;
    if (fits) datagram.reply(reply, []);
  }

  function fail(datagram: Sender, id: Id, error: unknown): void {
    log.error({ err: error }, "A datagram failed");
    refuse(datagram, id, INTERNAL);
  }

  return {
    onDatagram(datagram) {
      received.count++;
      try {
        handle(datagram);
      } catch (error) {
        fail(datagram, undefined, error);
      }
    },
    onBatchEnd() {
      service.endBatch?.();
      for (const { datagram, id, answer } of batch) send(datagram, id, answer);
      batch = [];
    },
    onDropped(count) {
      dropped.count += count;
    },
  };
}

function parseObject(text: string): Record<string, unknown> | undefined {
  // Junk is turned away before the parser, whose errors are slow. Trimming also drops a byte-order mark.
  const trimmed = text.trim();
  if (!trimmed.startsWith("{")) return undefined;
  try {
    return JSON.parse(trimmed);
  } catch {
    return undefined;
  }
}

/** The id as JSON; undefined if there is none, null if it could not be echoed exactly. */
function idJson(id: unknown): string | undefined | null {
  if (typeof id === "number") return Math.abs(id) <= Number.MAX_SAFE_INTEGER ? `${id}` : null;
  if (id === undefined || id === null) return undefined;
  return typeof id === "string" && id.length <= MAX_ID_LENGTH ? JSON.stringify(id) : null;
}
