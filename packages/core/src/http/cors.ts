import type { IncomingHttpHeaders } from "node:http";
import type { FastifyReply, FastifyRequest, onRequestHookHandler } from "fastify";

// Any origin may call with a key or a token, which the page sets itself. Browsers keep cookies out of such calls.

const ANY_ORIGIN = "Access-Control-Allow-Origin: *\r\n";
const FOR_BROWSERS = `${ANY_ORIGIN}Access-Control-Expose-Headers: RateLimit, RateLimit-Policy, Retry-After\r\n`;

export function corsHeaderLines(request: IncomingHttpHeaders): string {
  return request.origin === undefined ? ANY_ORIGIN : FOR_BROWSERS;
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
      "Access-Control-Allow-Methods": "GET, POST, PUT, DELETE",
      "Access-Control-Allow-Headers": "Authorization, X-API-Key, X-Key-Id, Content-Type",
      "Access-Control-Max-Age": "86400",
    })
    .send();
}
