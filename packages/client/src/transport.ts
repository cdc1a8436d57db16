// One call over HTTP: its URL, its headers, its deadline and its retries.
import { errorOf, fieldsOf, invalidRequest, parseJson, TickwellError } from "./error.ts";
import { mayRepeat, readRetryAfter, sleep, waitAfter } from "./retry.ts";

export const RETRIES = 2;

export interface Options {
  /** Such as `http://127.0.0.1:8080`. In a browser it can be relative to the page. */
  baseUrl: string;
  apiKey?: string | undefined;
  /** A login's `access_token`. */
  token?: string | undefined;
  /** Which of its keys a login acts as. */
  keyId?: string | undefined;
  adminKey?: string | undefined;
  headers?: Record<string, string> | undefined;
  /** Further attempts after the first. 2 by default. */
  retries?: number | undefined;
  /** The most that one call waits between its attempts, in all. 10 s by default. */
  maxWaitMs?: number | undefined;
  /** For each attempt. 30 s by default. */
  timeoutMs?: number | undefined;
  fetch?: typeof fetch | undefined;
}

export interface Parts {
  path?: object;
  query?: object;
  body?: unknown;
  signal?: AbortSignal | undefined;
}

/** Without its last slash, so that a route's path can follow. */
export function readBaseUrl(baseUrl: string): string {
  const page = fieldsOf(fieldsOf(globalThis).location).origin as string | undefined;
  const url = URL.canParse(baseUrl, page) ? new URL(baseUrl, page) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search) {
    throw invalidRequest("The URL must be like https://prices.example.com, with no password and no query.");
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** `read` runs within the attempt's deadline, and its failures are retried like any other. */
export async function send<Result>(
  options: Options,
  route: string,
  parts: Parts,
  read: (response: Response) => Result | Promise<Result>,
): Promise<Result> {
  const { retries = RETRIES, maxWaitMs = 10_000 } = options;
  const [method, template = ""] = route.split(" ");
  const url = options.baseUrl + pathOf(template, parts.path) + queryOf(parts.query);
  const body = parts.body instanceof Blob || parts.body instanceof FormData ? parts.body : JSON.stringify(parts.body);
  const init = { method, body, headers: headersOf(options, typeof body === "string") };

  for (let failures = 1, waitLeftMs = maxWaitMs; ; failures++) {
    try {
      return await attempt(options, url, init, parts.signal, read);
    } catch (error) {
      if (!(error instanceof TickwellError) || failures > retries) throw error;
      if (!mayRepeat(route, Boolean(fieldsOf(parts.query).cursor), error)) throw error;
      if (waitLeftMs <= 0 || (error.retryAfterMs ?? 0) > waitLeftMs) throw error;
      const waitMs = Math.min(waitAfter(failures, error), waitLeftMs);
      waitLeftMs -= waitMs;
      await sleep(waitMs, parts.signal);
    }
  }
}

async function attempt<Result>(
  { fetch = globalThis.fetch, timeoutMs = 30_000, baseUrl }: Options,
  url: string,
  init: RequestInit,
  signal: AbortSignal | undefined,
  read: (response: Response) => Result | Promise<Result>,
): Promise<Result> {
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), Math.min(timeoutMs, 2 ** 31 - 1));
  try {
    const response = await fetch(url, {
      ...init,
      // Following one would hand the key to another host.
      redirect: "manual",
      signal: signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal,
    });
    if (!response.ok) throw errorIn(response, parseJson(await response.text()));
    return await read(response);
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof TickwellError) throw cause;
    const [code, detail] = deadline.signal.aborted
      ? ["timeout", `Tickwell did not answer within ${timeoutMs / 1000} s. Try again shortly.`]
      : ["unreachable", `Tickwell could not be reached at ${baseUrl}. Check your connection, and try again.`];
    throw new TickwellError({ status: 0, code, detail }, { cause });
  } finally {
    clearTimeout(timer);
  }
}

export async function readAnswer(response: Response): Promise<unknown> {
  if (response.status === 204) return undefined;
  const answer = parseJson(await response.text());
  if (answer === undefined) throw errorIn(response, answer);
  const { status, status_code, endpoint, data } = fieldsOf(answer);
  return status === "success" && status_code === 200 && typeof endpoint === "string" ? data : answer;
}

function errorIn({ status, headers }: Response, body: unknown): TickwellError {
  return errorOf(status, body, readRetryAfter(headers.get("Retry-After")));
}

function pathOf(template: string, values: object | undefined): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = String(fieldsOf(values)[name] ?? "");
    // A URL takes these for steps, and they would lead to another route.
    if (["", ".", ".."].includes(value)) throw invalidRequest(`${template} needs a value for ${name}.`);
    return encodeURIComponent(value);
  });
}

function queryOf(values: object = {}): string {
  const pairs = Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]): [string, string] => [name, value instanceof Date ? value.toISOString() : String(value)]);
  return pairs.length === 0 ? "" : `?${new URLSearchParams(pairs)}`;
}

function headersOf({ apiKey, token, keyId, adminKey, headers }: Options, isJson: boolean): Record<string, string> {
  const wanted = {
    "Content-Type": isJson ? "application/json" : undefined,
    "X-API-Key": apiKey,
    Authorization: token && `Bearer ${token.trim()}`,
    "X-Key-Id": keyId,
    "X-Admin-Key": adminKey,
    ...headers,
  };
  const sent: Record<string, string> = {};
  for (const [name, given] of Object.entries(wanted)) {
    const value = given?.trim();
    if (!value) continue;
    // The error of `fetch` would quote the secret.
    if (/[^ -~]/.test(value)) throw invalidRequest(`${name} holds a character that cannot be sent. Copy it again.`);
    sent[name] = value;
  }
  return sent;
}
