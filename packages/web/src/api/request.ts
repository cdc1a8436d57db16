const TIMEOUT_MS = 30_000;

/** Its message is fit to show. */
export class ApiError extends Error {
  /** 0 when no usable answer came. */
  readonly status: number;
  readonly retryAfterMs: number;

  constructor(message: string, status = 0, retryAfterMs = 0) {
    super(message);
    this.status = status;
    this.retryAfterMs = retryAfterMs;
  }
}

/** Whether the API itself said no, so that asking again would change nothing. */
export function isRefusal(error: unknown): error is ApiError {
  return error instanceof ApiError && error.status >= 400 && error.status < 500 && ![408, 429].includes(error.status);
}

export function get<Answer>(path: string): Promise<Answer> {
  return request(path, {});
}

export function post<Answer>(path: string, body: object, key?: string): Promise<Answer> {
  const headers = { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }) };
  return request(path, { method: "POST", headers, body: JSON.stringify(body) });
}

async function request<Answer>(path: string, init: RequestInit): Promise<Answer> {
  const response = await fetch(path, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => {
    throw new ApiError("Tickwell could not be reached. Check your connection, and try again.");
  });
  const body = await response.json().catch(() => undefined);
  if (response.ok && body) return body;

  const retryAfterMs = Number(response.headers.get("Retry-After")) * 1000 || 0;
  if (typeof body?.detail === "string") throw new ApiError(body.detail, response.status, retryAfterMs);
  // A proxy's or a portal's page, which says nothing about the request.
  throw new ApiError(`The answer could not be read (HTTP ${response.status}). Try again shortly.`, 0, retryAfterMs);
}
