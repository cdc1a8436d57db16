import type { IncomingHttpHeaders } from "node:http";

/** The API key that a request presents. Another `Authorization` scheme may be a proxy's, and is left alone. */
export function presentedKey(headers: IncomingHttpHeaders): string | undefined {
  const header = headers["x-api-key"];
  if (typeof header === "string" && header !== "") return header;
  const { authorization } = headers;
  if (authorization === undefined) return undefined;
  return authorization.startsWith("Bearer ") || /^bearer\s/i.test(authorization)
    ? authorization.slice(7).trim()
    : undefined;
}
