import { messageOf } from "@tickwell/core/errors";
import { readCapped, readRetryAfter } from "@tickwell/core/fetch";
import type { Rule } from "../protocol/rule.ts";

/** How long an exchange is left alone. A 403 or 418 is a ban, which further calls would only lengthen. */
const PAUSE_MS = { failed: 2000, busy: 60_000, banned: 600_000 };
/** The most of a `Retry-After` that is heeded. Binance's bans last up to three days. */
const MAX_ASKED_MS = { busy: 600_000, banned: 3 * 86_400_000 };

/** An answer, which with `ok` false is the exchange's refusal of this very call, or a reason to stop calling. */
export type RestReply = { ok: boolean; body: unknown } | { pauseMs: number; cause: string };

/** One GET of an exchange's REST API. The caller keeps to its rate limit. */
export async function callRest(
  url: string,
  { isError, isBusy }: { isError: Rule; isBusy: Rule },
  { timeoutMs, maxBytes }: { timeoutMs: number; maxBytes: number },
): Promise<RestReply> {
  let response: Response;
  let body: unknown;
  try {
    response = await fetch(url, { redirect: "error", signal: AbortSignal.timeout(timeoutMs) });
    body = parseJson(await readCapped(response, maxBytes));
  } catch (error) {
    return { pauseMs: PAUSE_MS.failed, cause: messageOf(error instanceof Error ? (error.cause ?? error) : error) };
  }

  const { status } = response;
  const askedMs = readRetryAfter(response.headers.get("retry-after"), Date.now());
  const pauseMs = (kind: "busy" | "banned"): number => Math.min(askedMs || PAUSE_MS[kind], MAX_ASKED_MS[kind]);
  if (status === 403 || status === 418 || status === 451)
    return { pauseMs: pauseMs("banned"), cause: `HTTP ${status}` };
  if (status === 429 || isBusy(body)) return { pauseMs: pauseMs("busy"), cause: "it is busy, or asked too often" };
  if (status >= 500 || status === 408 || (response.ok && body === undefined))
    return { pauseMs: PAUSE_MS.failed, cause: `HTTP ${status}` };
  return { ok: response.ok && !isError(body), body };
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}
