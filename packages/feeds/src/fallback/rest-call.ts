import { messageOf } from "@tickwell/core/errors";
import { readCapped } from "@tickwell/core/fetch";
import type { Rule } from "../protocol/rule.ts";

/** How long an exchange is left alone. A 403 or 418 is a ban, which further calls would only lengthen. */
const PAUSE_MS = { failed: 2000, busy: 60_000, banned: 600_000 };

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
  if (status === 403 || status === 418 || status === 451) return { pauseMs: PAUSE_MS.banned, cause: `HTTP ${status}` };
  if (status === 429 || isBusy(body)) {
    const askedMs = Number(response.headers.get("retry-after")) * 1000;
    return { pauseMs: askedMs > 0 ? Math.min(askedMs, PAUSE_MS.banned) : PAUSE_MS.busy, cause: "its rate limit" };
  }
  if (status >= 500 || (response.ok && body === undefined))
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
