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
