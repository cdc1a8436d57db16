import { hash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import type { onRequestHookHandler } from "fastify";
import { Refusal } from "../errors/index.ts";
import { sendProblem } from "../problem/index.ts";

const NOT_ADMIN = new Refusal("unauthenticated", 'Send the admin key as "X-Admin-Key: <key>".');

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

/** Tells, in constant time, whether a request has the admin key. Where none is set, no request has. */
export function adminCheck(adminKey: string | undefined): (headers: IncomingHttpHeaders) => boolean {
  if (adminKey === undefined) return () => false;
  // Hashes have one length, so the comparison reveals not even the key's.
  const digest = (text: string): Buffer => hash("sha256", text, "buffer");
  const expected = digest(adminKey);
  return ({ "x-admin-key": presented }) =>
    typeof presented === "string" && timingSafeEqual(digest(presented), expected);
}

/** A hook that admits only requests with the admin key. */
export function requireAdmin(adminKey: string): onRequestHookHandler {
  const isAdmin = adminCheck(adminKey);
  return (request, reply, done) => (isAdmin(request.headers) ? done() : sendProblem(reply, NOT_ADMIN));
}
