import { hash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { type App, allowAnyOrigin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { acceptedEncodings } from "../app/routes.ts";

const schema: RouteSchema = {
  summary: "Get this reference as OpenAPI",
  description: "Every route and event, for code generators and API clients.",
  tags: ["Status"],
  access: "open",
  response: {
    200: Type.Record(Type.String(), Type.Unknown(), { description: "An OpenAPI 3.1 document." }),
    304: { description: "It still has the ETag in `If-None-Match`." },
  },
};

/** No process has every service's routes, so `npm run generate` writes the document beforehand. */
async function loadDocument(): Promise<{ plain: Buffer; gzipped: Buffer; etag: string }> {
  const plain = Buffer.from(JSON.stringify((await import("./openapi.json", { with: { type: "json" } })).default));
  return { plain, gzipped: gzipSync(plain), etag: `W/"${hash("sha256", plain, "base64url")}"` };
}

export async function referenceRoutes(app: App): Promise<void> {
  // Loaded on first use, so that a node which is never asked holds none of it.
  let document: ReturnType<typeof loadDocument> | undefined;

  app.get("/openapi.json", { schema, onRequest: allowAnyOrigin }, async ({ headers }, reply) => {
    document ??= loadDocument();
    const { plain, gzipped, etag } = await document;
    reply.headers({ ETag: etag, "Cache-Control": "no-cache", Vary: "Accept-Encoding" });
    if (headers["if-none-match"]?.includes(etag)) return reply.code(304).send();
    reply.type("application/json; charset=utf-8");
    if (!acceptedEncodings(headers["accept-encoding"]).includes("gzip")) return reply.send(plain);
    return reply.header("Content-Encoding", "gzip").send(gzipped);
  });
}
