import { Html, html } from "@tickwell/core/mail";
import type { InboxMail } from "./mailbox.ts";

export type Part = "html" | "text";

/** No scripts, forms or origin. A link opens in a tab of its own, where the product works as usual. */
export const SANDBOX = "allow-popups allow-popups-to-escape-sandbox";

const STYLE = new Html(`
* { box-sizing: border-box; margin: 0 }
body { display: grid; grid-template: auto minmax(0, 1fr) / 340px minmax(0, 1fr); height: 100vh; color: #0e1b19;
  font: 14px/1.45 Inter, system-ui, sans-serif }
a { color: inherit; text-decoration: none }
small, .muted { color: #52625f; font-size: 13px }
body > header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: 4px 14px; align-items: center;
  padding: 12px 20px; border-bottom: 1px solid #dfe6e4 }
h1 { font-size: 17px; color: #09705b }
h2 { font-size: 18px; text-align: left; overflow-wrap: anywhere }
.button { padding: 5px 12px; border: 1px solid #b4c1be; border-radius: 8px; font-weight: 600 }
body > header .button { margin-left: auto }
nav { overflow-y: auto; border-right: 1px solid #dfe6e4 }
nav a { display: block; padding: 11px 20px; border-bottom: 1px solid #dfe6e4 }
nav a > * { display: block; overflow: hidden; text-align: left; text-overflow: ellipsis; white-space: nowrap }
nav a:hover, .button:hover { background: #eff3f2 }
a[aria-current="true"] { background: #e0f4ed }
main { display: flex; flex-direction: column }
main header { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; padding: 14px 20px; border-bottom: 1px solid #dfe6e4 }
main header div { flex: 1 1 260px; overflow-wrap: anywhere }
iframe { flex: 1; width: 100%; border: 0 }
.empty { grid-column: 1 / -1; gap: 6px; align-items: center; justify-content: center; padding: 20px; background: #f8faf9 }
@media (max-width: 760px) {
  body { grid-template: auto auto 100vh / minmax(0, 1fr); height: auto }
  body > header p { display: none }
  main header div { flex-basis: 100% }
  nav { max-height: 30vh; border-bottom: 1px solid #b4c1be }
}`);

const timeOf = ({ at }: InboxMail): string => `${new Date(at * 1000).toISOString().slice(0, 16).replace("T", " ")} UTC`;

function listed(mail: InboxMail, isOpen: boolean): Html {
  return html`<a href="/?mail=${mail.messageId}" aria-current="${String(isOpen)}">
<strong dir="auto">${mail.subject}</strong><small>${mail.destination.to.join(", ")} · ${timeOf(mail)}</small></a>`;
}

function opened(mail: InboxMail, asked: Part): Html {
  const parts = (["html", "text"] as const).filter((part) => mail.body[part] !== undefined);
  const shown = parts.includes(asked) ? asked : parts[0];
  const tabs = parts.map(
    (part) => html`<a class="button" href="/?mail=${mail.messageId}&amp;part=${part}"
aria-current="${String(part === shown)}">${part === "html" ? "HTML" : "Text"}</a>`,
  );
  return html`<main><header><div><h2 dir="auto">${mail.subject}</h2>
<p class="muted">From ${mail.from} to ${mail.destination.to.join(", ")}</p></div>${tabs}</header>
<iframe title="Mail" sandbox="${SANDBOX}" src="/mail/${mail.messageId}/${shown}"></iframe></main>`;
}

/** The list, newest first, beside one mail: the one with that id, or else the newest. */
export function inboxPage(mails: InboxMail[], id: string | null, part: Part): Html {
  const open = mails.find((mail) => mail.messageId === id) ?? mails.at(-1);
  const content = open
    ? html`<nav aria-label="Mails">${mails.toReversed().map((mail) => listed(mail, mail === open))}</nav>${opened(open, part)}`
    : html`<main class="empty"><h2>No mail yet</h2><p class="muted">Buy a plan, and its receipt lands here.</p></main>`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
${!open && html`<meta http-equiv="refresh" content="3">`}<title>Tickwell inbox</title><style>${STYLE}</style></head>
<body><header><h1>Tickwell inbox</h1><p class="muted">A stand-in for SES. Nothing here leaves this machine.</p>
<a class="button" href="/">Refresh</a></header>${content}</body></html>`;
}

/** One part of a mail, as the document in the frame. */
export function mailPage({ body }: InboxMail, part: Part): Html {
  const base = html`<base target="_blank">`;
  // After the mail, since anything ahead of its doctype would change how it is laid out.
  if (part === "html") return html`${new Html(body.html ?? "")}${base}`;
  const pieces = (body.text ?? "").split(/(https?:\/\/\S+)/);
  return html`<!doctype html>${base}
<pre style="margin:20px;line-height:1.5;white-space:pre-wrap;overflow-wrap:anywhere;unicode-bidi:plaintext">${pieces.map(
    (piece, place) => (place % 2 ? html`<a href="${piece}">${piece}</a>` : piece),
  )}</pre>`;
}
