interface Details {
  type?: string;
  code?: string;
  param?: string;
}

/** An error answer, with the fields that Stripe gives it. */
export class Refusal extends Error {
  readonly status: number;
  readonly details: Details;

  constructor(status: number, message: string, details: Details = {}) {
    super(message);
    this.status = status;
    this.details = { type: status >= 500 ? "api_error" : "invalid_request_error", ...details };
  }
}

export function invalid(message: string, param?: string, code?: string): Refusal {
  return new Refusal(400, message, { param, code });
}

/** An unknown id is a 404 in the path and a 400 in a parameter. */
export function missing(kind: string, id: string, param?: string): Refusal {
  return new Refusal(param ? 400 : 404, `No such ${kind}: '${id}'`, { code: "resource_missing", param: param ?? "id" });
}
