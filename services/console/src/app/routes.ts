import { RefusalError } from "@tickwell/core/errors";
import type { App } from "@tickwell/core/http";
import { type BuiltFile, readBuild } from "./build.ts";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "worker-src 'self'",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

/**
 * A frame that is given a mail as its `srcdoc` takes the policy of the page around it, and the app's forbids inline
 * styles. So a preview is put in this empty page, which allows them and images, and no script.
 */
const PREVIEW = {
  page: '<!doctype html><html lang="en"><title>Preview</title><style>html,body,iframe{display:block;width:100%;height:100%;margin:0;border:0}</style></html>',
  policy: [
    "default-src 'none'",
    "style-src 'unsafe-inline'",
    "img-src https:",
    "form-action 'none'",
    "frame-ancestors 'self'",
    "sandbox allow-same-origin",
  ],
};

const HEADERS = {
  "Content-Security-Policy": POLICY.join("; "),
  // The thank-you page arrives with the checkout id in its URL.
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  Vary: "Accept-Encoding",
};

/** Each asset is named for its content. */
const ASSET_CACHING = "public, max-age=31536000, immutable";
/** A page's URL can hold a secret, and its screen a key, so neither a proxy nor the Back button may keep it. */
const PAGE_CACHING = "no-store";

const schema = { hide: true };

/** The web app. /docs, and every path under /app/ that is not a file, gets the one page, which routes in the browser. */
export async function webAppRoutes(app: App): Promise<void> {
  // Read on first use, so that a node which never serves a page holds none of it.
  let build: Map<string, BuiltFile> | undefined;

  app.get("/", { schema }, (_request, reply) => reply.redirect("/app/"));

  app.get("/app/preview-frame", { schema }, (_request, reply) =>
    reply
      .headers({ ...HEADERS, "Content-Security-Policy": PREVIEW.policy.join("; ") })
      .type("text/html; charset=utf-8")
      .send(PREVIEW.page),
  );

  for (const route of ["/app", "/app/*", "/docs"]) {
    app.get<{ Params: { "*"?: string } }>(route, { schema }, (request, reply) => {
      build ??= readBuild();
      if (!build) throw new RefusalError("unavailable", "The web app is not built. Start with the tickwell command.");

      const path = request.params["*"] ?? "";
      const isAsset = path.startsWith("assets/");
      const file = build.get(isAsset || build.has(path) ? path : "index.html");
      if (!file) throw new RefusalError("not_found", "The web app has no such file. Reload the page.");

      const accepted = acceptedEncodings(request.headers["accept-encoding"]);
      const compressed = file.compressed.find(({ encoding }) => accepted.includes(encoding));
      if (compressed) reply.header("Content-Encoding", compressed.encoding);
      return reply
        .headers({ ...HEADERS, "Cache-Control": isAsset ? ASSET_CACHING : PAGE_CACHING })
        .type(file.type)
        .send((compressed ?? file).body);
    });
  }
}

export function acceptedEncodings(header = ""): string[] {
  return header
    .toLowerCase()
    .split(",")
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry))
    .map((entry) => entry.replace(/;.*/, "").trim());
}
