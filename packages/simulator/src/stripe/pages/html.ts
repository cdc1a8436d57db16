import { Html, html } from "@tickwell/core/mail";
import type { Answer, Call } from "../http.ts";
import type { Store } from "../store.ts";
import { STYLE, STYLE_HASH } from "./style.ts";

export { type Html, html };

/** By method and path, as in `GET /pay/:id`. */
export type Pages = Record<string, (store: Store, id: string, form: Call["form"]) => Answer>;

const HEADERS = {
  "cache-control": "no-store",
  // No form-action, since browsers would hold the redirect to the seller's site against it.
  "content-security-policy": `default-src 'none'; style-src '${STYLE_HASH}'; img-src data:; frame-ancestors 'none'`,
  // The URL holds a secret id. With no-referrer, a page's own forms would send `Origin: null`.
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

export function page(title: string, content: Html, status = 200): Answer {
  const { markup } = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title} · Stripe stand-in</title>
        <link rel="icon" href="data:,">
        <style>${new Html(STYLE)}</style>
      </head>
      <body>
        <header><a href="/">Stripe stand-in</a> This is not Stripe, and no money moves.</header>
        <main><h1>${title}</h1>${content}</main>
      </body>
    </html>`;
  return { status, body: markup, headers: { ...HEADERS, "content-type": "text/html; charset=utf-8" } };
}

export function redirect(location: string): Answer {
  // Parsing encodes what a header cannot hold. A path of our own is left as it is.
  return { status: 303, body: "", headers: { ...HEADERS, location: URL.parse(location)?.href ?? location } };
}

export function problem(message: string | undefined): Html {
  return html`${message && html`<p class="problem" role="alert">${message}</p>`}`;
}
