import type { OpenBilling } from "@tickwell/billing/context";
import type { ChangeFeed } from "@tickwell/core/db";
import { codeOf, RefusalError } from "@tickwell/core/errors";
import type { Plugin } from "@tickwell/core/http";
import type { Logger } from "@tickwell/core/telemetry";
import { createHandler, MAX_EVENT_BYTES, TOO_LARGE } from "@tickwell/receipt";
import { RECEIPT_SCHEMAS } from "./receipt-schemas.ts";

/** Mounts the receipt Lambda's handler, and calls it as API Gateway would. */
export const receiptRoutes: Plugin<{ openBilling: OpenBilling; changes: ChangeFeed; log: Logger }> = async (
  app,
  { openBilling, changes, log },
) => {
  const handler = createHandler(openBilling, log);
  // A signature covers the very bytes that were sent.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
  app.setErrorHandler((error) => {
    throw codeOf(error) === "FST_ERR_CTP_BODY_TOO_LARGE" ? new RefusalError("too_large", TOO_LARGE) : error;
  });

  for (const [url, schema] of Object.entries(RECEIPT_SCHEMAS)) {
    app.route({
      url,
      schema,
      method: ["POST", "OPTIONS"],
      bodyLimit: MAX_EVENT_BYTES,
      async handler({ method, ip, headers, body }, reply) {
        const answer = await handler({
          rawPath: url,
          requestContext: { http: { method, sourceIp: ip } },
          headers: { "stripe-signature": headers["stripe-signature"]?.toString() },
          body: Buffer.isBuffer(body) ? body.toString("base64") : null,
          isBase64Encoded: true,
        });
        // Other nodes follow within moments. This one has the change before it answers.
        if (answer.statusCode === 200) await changes.refresh("keys").catch(() => {});
        return reply.code(answer.statusCode).headers(answer.headers).send(Buffer.from(answer.body));
      },
    });
  }
};
