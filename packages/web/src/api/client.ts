import { Tickwell, TickwellError } from "@tickwell/client";

// Queries retry by themselves, and a person who pressed a button is told at once.
const COMMON = { baseUrl: location.origin, retries: 0 };
const HEADERS = { "X-Requested-With": "tickwell" };

/** Calls as whoever is logged in. The cookie counts only beside this header, which another site cannot send. */
export const api = new Tickwell({ ...COMMON, headers: HEADERS });

/** The same, for a call that may take minutes, such as a large import. */
export const patientApi = new Tickwell({ ...COMMON, headers: HEADERS, timeoutMs: 600_000 });

/** Calls with a key itself, as a program would. */
export function apiWithKey(apiKey: string): Tickwell {
  return new Tickwell({ ...COMMON, apiKey });
}

/** Whether the API itself said no, so that asking again would change nothing. */
export function isRefusal(error: unknown): error is TickwellError {
  if (!(error instanceof TickwellError) || ["bad_answer", "rate_limited"].includes(error.code)) return false;
  return error.status >= 400 && error.status < 500 && error.status !== 408;
}
