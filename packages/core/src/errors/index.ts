/** Something the operator can put right. Its message is the whole explanation, so it is shown without a stack. */
export class OperatorError extends Error {}

/** An error's own words. A refused connection to a name with several addresses has none, only a code. */
export function messageOf(error: unknown): string {
  // A library may hand on an error as a plain copy of its fields.
  if (!(error instanceof Error)) return String(Object(error).message ?? error);
  return error.message || codeOf(error) || error.name;
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

const STATUS_BY_CODE = {
  invalid_request: 400,
  missing_key: 401,
  invalid_key: 401,
  unauthenticated: 401,
  payment_required: 402,
  forbidden: 403,
  unknown_asset: 404,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  unreadable: 422,
  rate_limited: 429,
  quota_exceeded: 429,
  report_limit: 429,
  internal: 500,
  price_unavailable: 503,
  overloaded: 503,
  unavailable: 503,
} as const;

export type RefusalCode = keyof typeof STATUS_BY_CODE;

export function statusOf(code: string): number | undefined {
  return Object.hasOwn(STATUS_BY_CODE, code) ? STATUS_BY_CODE[code as RefusalCode] : undefined;
}

/** An expected "no", on any transport. Busy paths return it, since an Error would pay for a stack trace. */
export class Refusal {
  readonly code: RefusalCode;
  readonly status: number;
  /** Tells the caller what to do. */
  readonly detail: string;
  readonly retryAfterSeconds: number | undefined;

  constructor(code: RefusalCode, detail: string, retryAfterSeconds?: number) {
    this.code = code;
    this.status = STATUS_BY_CODE[code];
    this.detail = detail;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** A refusal that is thrown, where that reads better and speed does not matter. */
export class RefusalError extends Error {
  readonly refusal: Refusal;

  constructor(code: RefusalCode, detail: string, retryAfterSeconds?: number) {
    super(detail);
    this.refusal = new Refusal(code, detail, retryAfterSeconds);
  }
}

/** The value, unless it is a refusal, which is thrown. */
export function orThrow<T>(result: T | Refusal): T {
  if (result instanceof Refusal) throw new RefusalError(result.code, result.detail, result.retryAfterSeconds);
  return result;
}
