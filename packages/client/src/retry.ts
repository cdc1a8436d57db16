import type { TickwellError } from "./error.ts";

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;

/** Tickwell gives these before it does any work. */
const NOTHING_DONE = ["rate_limited", "overloaded"];
const NO_ANSWER = ["unreachable", "timeout"];
const HARMLESS_POSTS = ["POST /prices", "POST /stream/sessions"];

/** Whether the same request could succeed later, with nothing put right. A used-up quota could not. */
export function isPassing({ status, code }: TickwellError): boolean {
  if (status === 429) return code === "rate_limited" || code === "bad_answer";
  return NO_ANSWER.includes(code) || [502, 503, 504].includes(status);
}

export function mayRepeat(route: string, hasCursor: boolean, error: TickwellError): boolean {
  if (!isPassing(error)) return false;
  if (NOTHING_DONE.includes(error.code)) return true;
  // A report whose answer was lost may still count against the month's few.
  if (route.startsWith("GET /reports/") && !hasCursor) return false;
  return route.startsWith("GET ") || HARMLESS_POSTS.includes(route);
}

/** Never less than the server asked for, and partly random, so that callers do not all come back together. */
export function waitAfter(failures: number, { retryAfterMs }: TickwellError): number {
  const backoffMs = Math.min(FIRST_WAIT_MS * 2 ** (failures - 1), LONGEST_WAIT_MS);
  return Math.max(backoffMs * (0.5 + Math.random() / 2), (retryAfterMs ?? 0) * (1 + Math.random() / 10));
}

/** Seconds or, from a proxy, a date. */
export function readRetryAfter(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  const ms = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

export function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, ms);
    function abort(): void {
      clearTimeout(timer);
      reject(signal?.reason);
    }
    signal?.addEventListener("abort", abort, { once: true });
  });
}
