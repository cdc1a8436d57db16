import { STATUS_CODES } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import type { FastifyPluginAsyncTypebox } from "@fastify/type-provider-typebox";
import Fastify, { type FastifyError, type FastifyInstance, type FastifyPluginOptions } from "fastify";
import { codeOf, Refusal } from "../errors/index.ts";
import { INTERNAL, MAX_BODY_BYTES, PROBLEM_JSON, problemBody, refusalFor, sendProblem } from "../problem/index.ts";
import { type Logger, Metrics } from "../telemetry/index.ts";
import { guardAdminRoutes } from "./admin-gate.ts";
import { compilersFactory } from "./compilers.ts";
import { Traffic } from "./traffic.ts";

/** Longer than a load balancer's usual 60 s, so that it is the one to close an idle connection. */
export const KEEP_ALIVE_SECONDS = 72;

export type App = FastifyInstance;

/** A service, or a feature of one. Its options are its dependencies. */
export type Plugin<Dependencies extends FastifyPluginOptions> = FastifyPluginAsyncTypebox<Dependencies>;

/** A Fastify app with the conventions that every port shares. */
export function createApp(log: Logger, traffic: Traffic = new Traffic(new Metrics())): App {
  // Fastify's own logger stays off: it builds a child for every request, and would log URLs, which can hold secrets.
  const app = Fastify({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: 30_000,
    keepAliveTimeout: KEEP_ALIVE_SECONDS * 1000,
    return503OnClosing: false,
    trustProxy: traffic.isTrustedProxy,
    routerOptions: { ignoreTrailingSlash: true },
    ajv: { customOptions: { coerceTypes: false, removeAdditional: false, allowUnionTypes: true } },
    schemaController: { compilersFactory },
    frameworkErrors: (error, _request, reply) => sendProblem(reply, refusalFor(error)),
    clientErrorHandler: refuseUnreadableRequest,
  });

  app.decorate("traffic", traffic);
  traffic.watch(app.server);
  guardAdminRoutes(app);

  // `curl -d` labels JSON as a form, and many clients label an empty body as JSON.
  const parseJson = app.getDefaultJsonParser("error", "error");
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<string>("*", { parseAs: "string" }, (request, body, done) => {
    if (body === "") done(null, undefined);
    else parseJson(request, body, done);
  });

  app.setErrorHandler<FastifyError>((error, request, reply) => {
    const refusal = refusalFor(error, request.routeOptions.bodyLimit);
    if (refusal === INTERNAL) log.error({ err: error, route: request.routeOptions.url }, "A request failed");
    sendProblem(reply, refusal);
  });
  app.setNotFoundHandler((request, reply) => {
    sendProblem(reply, new Refusal("not_found", `No route answers ${request.method} here. Check the method and path.`));
  });
  return app;
}

/** Starts listening, and returns the port. */
export async function listen(app: App, host: string, port: number): Promise<number> {
  await app.listen({ host, port, backlog: 4096 });
  return (app.server.address() as AddressInfo).port;
}

function refuseUnreadableRequest(error: Error, socket: Socket): void {
  if (socket.writable) {
    const refusal =
      codeOf(error) === "HPE_HEADER_OVERFLOW"
        ? new Refusal("too_large", "Keep the URL and headers under 16 KiB.")
        : new Refusal("invalid_request", "That was not a complete HTTP request. Escape any spaces in the URL.");
    const body = problemBody(refusal);
    socket.write(
      `HTTP/1.1 ${refusal.status} ${STATUS_CODES[refusal.status]}\r\nConnection: close\r\n` +
        `Content-Type: ${PROBLEM_JSON}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
    );
  }
  socket.destroy();
}
