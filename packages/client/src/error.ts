interface Cause {
  status: number;
  code: string;
  detail: string;
  retryAfterMs?: number | undefined;
  body?: unknown;
}

/** A refusal by the API, or a failure to get its answer. The message is fit to show, and holds no secret. */
export class TickwellError extends Error {
  override readonly name = "TickwellError";
  /** The HTTP status, or 0 if no answer came. */
  readonly status: number;
  /** One of the API's codes, or else `unreachable`, `timeout`, `bad_answer` or `bad_signature`. */
  readonly code: string;
  readonly detail: string;
  /** How long the server asked for, if it did. */
  readonly retryAfterMs: number | undefined;
  /** The whole answer, which can say more, such as `suggestions`. */
  readonly body: unknown;

  constructor({ status, code, detail, retryAfterMs, body }: Cause, options?: { cause: unknown }) {
    super(detail, options);
    this.status = status;
    this.code = code;
    this.detail = detail;
    this.retryAfterMs = retryAfterMs;
    this.body = body;
  }
}

/** For a call that is refused before it is sent. */
export function invalidRequest(detail: string): TickwellError {
  return new TickwellError({ status: 400, code: "invalid_request", detail });
}

/** The API's own refusal, or else a page of some proxy's, which says nothing about the request. */
export function errorOf(status: number, body: unknown, retryAfterMs?: number): TickwellError {
  const { code, detail } = fieldsOf(body);
  if (typeof code === "string" && typeof detail === "string") {
    return new TickwellError({ status, code, detail, retryAfterMs, body });
  }
  // A browser gives a redirect the status 0.
  const what =
    status === 0 || (status >= 300 && status < 400)
      ? "The answer was a redirect, which is not followed. Check the URL, and whether it should be https."
      : `The answer could not be read (HTTP ${status}). Check the URL, or try again shortly.`;
  return new TickwellError({ status, code: "bad_answer", detail: what, retryAfterMs, body });
}

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value);
}
