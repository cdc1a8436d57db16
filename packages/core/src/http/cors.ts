import type { IncomingHttpHeaders } from "node:http";
import type { FastifyReply, FastifyRequest, onRequestHookHandler } from "fastify";

// Any origin may call: a key travels in a header that the page sets itself, never in a cookie.

/** The CORS fields of a reply, as a flat list of names and values. Only a browser needs the second. */
export function corsHeaders(request: IncomingHttpHeaders): string[] {
  const headers = ["Access-Control-Allow-Origin", "*"];
  if (request.origin) headers.push("Access-Control-Expose-Headers", "RateLimit, RateLimit-Policy, Retry-After");
  return headers;
}

export const allowAnyOrigin: onRequestHookHandler = (_request, reply, done) => {
  reply.header("Access-Control-Allow-Origin", "*");
  done();
};

export function answerPreflight(_request: FastifyRequest, reply: FastifyReply): void {
  reply
    .code(204)
    .headers({
      "Access-Control-Allow-Origin": "*",
      "Access-Control-Allow-Methods": "GET, POST",
      "Access-Control-Allow-Headers": "Authorization, X-API-Key, Content-Type",
      "Access-Control-Max-Age": "86400",
    })
    .send();
}
