import { hash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import type { onRequestHookHandler } from "fastify";
import { Refusal } from "../errors/index.ts";
import { sendProblem } from "./problem.ts";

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

/** A hook that admits only requests with the admin key. */
export function requireAdmin(adminKey: string): onRequestHookHandler {
  // Hashes have one length, so the comparison reveals not even the key's.
  const digest = (text: string): Buffer => hash("sha256", text, "buffer");
  const expected = digest(adminKey);
  return (request, reply, done) => {
    const presented = request.headers["x-admin-key"];
    if (typeof presented === "string" && timingSafeEqual(digest(presented), expected)) done();
    else sendProblem(reply, NOT_ADMIN);
  };
}
