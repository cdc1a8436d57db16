import type { IncomingHttpHeaders } from "node:http";
import { Refusal } from "../errors/index.ts";
import type { Credential } from "../keys/index.ts";
import { looksLikeToken } from "../logins/tokens.ts";

export const LOGIN_COOKIE = "tickwell_login";
const COOKIE_VALUE = new RegExp(`(?:^|;)\\s*${LOGIN_COOKIE}=([^;\\s]+)`);

const FORGED = new Refusal(
  "forbidden",
  'The login cookie works only from Tickwell\'s own pages, with "X-Requested-With". Programs send a bearer token.',
);

/** The API key that a request presents, or the login that stands in for one. */
export function presentedKey(headers: IncomingHttpHeaders): Credential | undefined {
  const header = headers["x-api-key"];
  if (typeof header === "string" && header !== "") return header;
  const [bearer, keyId] = [bearerOf(headers), headers["x-key-id"]];
  if (typeof keyId !== "string" || (bearer && !looksLikeToken(bearer))) return bearer;
  // X-Key-Id is itself a header that no form or link can send.
  return { keyId: keyId.toLowerCase(), token: bearer ?? cookieOf(headers, true) };
}

/** The token of the login that a request presents, or why its cookie may not be used. */
export function presentedLogin(request: {
  method?: string;
  headers: IncomingHttpHeaders;
}): string | Refusal | undefined {
  const { method, headers } = request;
  const bearer = bearerOf(headers);
  if (bearer) return looksLikeToken(bearer) ? bearer : undefined;
  return cookieOf(headers, method === "GET" || method === "HEAD" || isFromOwnPage(headers));
}

/** Another origin can add a header only after a preflight, and no preflight here allows cookies. */
export function isFromOwnPage(headers: IncomingHttpHeaders): boolean {
  return headers["x-requested-with"] !== undefined && isSameOrigin(headers);
}

/** Another `Authorization` scheme may be a proxy's, and is left alone. */
function bearerOf({ authorization }: IncomingHttpHeaders): string | undefined {
  if (authorization === undefined) return undefined;
  return authorization.startsWith("Bearer ") || /^bearer\s/i.test(authorization)
    ? authorization.slice(7).trim()
    : undefined;
}

function cookieOf(headers: IncomingHttpHeaders, isDeliberate: boolean): string | Refusal | undefined {
  const token = COOKIE_VALUE.exec(headers.cookie ?? "")?.[1];
  return token && (isDeliberate && isSameOrigin(headers) ? token : FORGED);
}

/** SameSite alone would trust other ports and subdomains. */
function isSameOrigin({ "sec-fetch-site": site, origin, host }: IncomingHttpHeaders): boolean {
  if (site !== undefined) return site === "same-origin" || site === "none";
  return origin === undefined || URL.parse(origin)?.host === host;
}
