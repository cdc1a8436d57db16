import { Refusal } from "@tickwell/core/errors";
import { INTERNAL } from "@tickwell/core/http";
import type { Logger, Metrics } from "@tickwell/core/telemetry";
import { type Datagram, MAX_DATAGRAM_BYTES, type UdpHandlers } from "@tickwell/core/udp";
import type { Answer, PriceDesk, Result } from "./desk.ts";
import { readAsset } from "./query.ts";

/** Requests that may wait for a lease or a lookup at one time. While that many do, new ones are `overloaded`. */
const MAX_WAITING = 20_000;
const MAX_ID_LENGTH = 64;

const UNREADABLE = new Refusal("invalid_request", "Send one JSON object.");
const TOO_LARGE = new Refusal("too_large", `Send at most ${MAX_DATAGRAM_BYTES} bytes.`);
const OVERLOADED = new Refusal("overloaded", "Too many requests are waiting.");

interface Dependencies {
  desk: PriceDesk;
  log: Logger;
  metrics: Metrics;
}

export function priceDatagrams({ desk, log, metrics }: Dependencies): UdpHandlers {
  const datagrams = metrics.counter("udp_datagrams_total", "Datagrams, and those left unanswered", ["event"]);
  const received = datagrams("received");
  const ignored = datagrams("ignored");
  const dropped = datagrams("reply_dropped");
  let waiting = 0;

  function handle(datagram: Datagram): void {
    const request = datagram.size > MAX_DATAGRAM_BYTES ? undefined : parseObject(datagram.text());
    const id = idJson(request?.id);
    const secret = request?.api_key ?? "";
    if (!request || id === null || typeof secret !== "string") {
      refuse(datagram, id ?? undefined, datagram.size > MAX_DATAGRAM_BYTES ? TOO_LARGE : UNREADABLE);
    } else if (secret === "" && request.status !== undefined) {
      // One of our own replies, sent here with a forged source: answering could start an endless exchange.
      ignored.count++;
    } else if (waiting >= MAX_WAITING) {
      refuse(datagram, id, OVERLOADED);
    } else {
      const answer = desk.answer({
        secret: secret.trim(),
        assets: readAsset(request.asset),
        transport: "udp",
        address: datagram.address,
        queryType: "price",
      });
      if (answer instanceof Promise) void sendLater(datagram.keep(), id, answer);
      else send(datagram, id, answer);
    }
  }

  async function sendLater(datagram: Datagram, id: string | undefined, answer: Promise<Answer>): Promise<void> {
    waiting++;
    try {
      send(datagram, id, await answer);
    } catch (error) {
      fail(datagram, error);
    }
    waiting--;
  }

  function send(datagram: Datagram, id: string | undefined, answer: Answer): void {
    const result = answer.result as Result;
    if (result instanceof Refusal) refuse(datagram, id, result);
    else datagram.reply(result.openBytes, id === undefined ? "}" : `,"id":${id}}`);
  }

  /** Never more bytes than came in, or a forged source could use us to flood someone else. */
  function refuse(datagram: Datagram, id: string | undefined, { status, code }: Refusal): void {
    const reply = Buffer.from(`{${id === undefined ? "" : `"id":${id},`}"status":${status},"code":"${code}"}`);
    if (reply.length <= datagram.size) datagram.reply(reply, "");
    else ignored.count++;
  }

  function fail(datagram: Datagram, error: unknown): void {
    log.error({ err: error }, "A datagram failed");
    refuse(datagram, undefined, INTERNAL);
  }

  return {
    onDatagram(datagram) {
      received.count++;
      try {
        handle(datagram);
      } catch (error) {
        fail(datagram, error);
      }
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
