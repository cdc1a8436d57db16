// Mail programs drop style sheets and block images, so the layout is tables and inline styles, and loads nothing.
import { type Html, html } from "../mail/index.ts";
import type { Outline } from "./templates.ts";
import type { Phrase, Wording } from "./wording.ts";

const [INK, MUTED, LINE, ACCENT, PAGE] = ["#0e1b19", "#52625f", "#dfe6e4", "#09705b", "#eff3f2"];
const TONES: Record<Outline["tone"], string> = { good: ACCENT, warning: "#d9930d", danger: "#b0261e", neutral: MUTED };
const FONTS = "Inter,-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif";
const TABLE = html`role="presentation" cellpadding="0" cellspacing="0"`;

interface Action {
  label: Phrase;
  note: Phrase | undefined;
  url: string;
}

export interface Letter extends Pick<Wording, "lang" | "direction">, Pick<Outline, "tone" | "quote"> {
  subject: Phrase;
  heading: Phrase;
  greeting: Phrase;
  body: Phrase[];
  facts: { label: Phrase; value: Phrase }[];
  actions: Action[];
  footer: Phrase;
}

export interface Rendered {
  subject: string;
  html: string;
  text: string;
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ");
}

export function render(letter: Letter): Rendered {
  const subject = oneLine(letter.subject.join(""));
  return { subject, html: asHtml(letter, subject).markup, text: asText(letter) };
}

function asText({ direction, heading, greeting, body, quote, facts, actions, footer }: Letter): string {
  const isolate = (value: string): string => (direction === "rtl" ? `\u2068${value}\u2069` : value);
  const line = (phrase: Phrase): string => phrase.map((piece, place) => (place % 2 ? isolate(piece) : piece)).join("");
  const paragraphs = [
    ...[heading, greeting, ...body].map(line),
    quote?.replace(/^/gm, "> "),
    facts.map(({ label, value }) => `${line(label)}: ${line(value)}`).join("\n"),
    ...actions.map(({ label, note, url }) => `${note ? `${line(note)}\n` : ""}${line(label)}:\n${url}`),
    `-- \n${line(footer)}`,
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** Each value keeps its own direction, such as a key in an Arabic sentence. */
function words(phrase: Phrase): Html {
  return html`${phrase.map((piece, place) => (place % 2 ? html`<span dir="auto">${piece}</span>` : piece))}`;
}

function button({ label, note, url }: Action, place: number): Html {
  const [fill, ink, edge] = place === 0 ? [ACCENT, "#ffffff", ACCENT] : ["#ffffff", INK, "#b4c1be"];
  return html`
${note && html`<p style="margin:24px 0 0;font-size:14px;color:${MUTED}">${words(note)}</p>`}
<table ${TABLE} style="margin-top:${note ? 12 : 24}px"><tr>
<td bgcolor="${fill}" style="border:1px solid ${edge};border-radius:8px"><a href="${url}"
style="display:inline-block;padding:10px 20px;font-size:15px;font-weight:600;color:${ink};text-decoration:none">${words(label)}</a></td>
</tr></table>`;
}

function asHtml(letter: Letter, subject: string): Html {
  const { direction, heading, greeting, body, quote, facts, actions, footer } = letter;
  const end = direction === "rtl" ? "left" : "right";
  const cell = `padding:10px 0;border-bottom:1px solid ${LINE};font-size:14px;vertical-align:top`;
  const rows = facts.map(
    ({ label, value }) => html`
<tr><td style="${cell};padding-${end}:16px;color:${MUTED};white-space:nowrap">${words(label)}</td>
<td align="${end}" style="${cell};text-align:${end};font-weight:600">${words(value)}</td></tr>`,
  );
  const content = html`<h1 style="margin:0 0 16px;font-size:24px;line-height:1.3">${words(heading)}</h1>
${[greeting, ...body].map((paragraph) => html`<p style="margin:0 0 12px">${words(paragraph)}</p>\n`)}
${quote ? html`<div dir="auto" style="margin:16px 0 0;padding:12px 16px;border-radius:8px;background:${PAGE};white-space:pre-wrap">${quote}</div>\n` : ""}<table ${TABLE} width="100%" style="margin-top:22px;border-top:1px solid ${LINE}">${rows}</table>
${actions.map(button)}`;
  return framed({ ...letter, subject, content, footer: words(footer) });
}

interface Frame extends Pick<Letter, "lang" | "direction" | "tone"> {
  subject: string;
  content: Html;
  footer: Html;
}

/** The page that every mail is set on. */
export function framed({ lang, direction, tone, subject, content, footer }: Frame): Html {
  const start = direction === "rtl" ? "right" : "left";
  // Web mail replaces <html> and <body>, so the outer table repeats the language and direction.
  return html`<!doctype html>
<html lang="${lang}" dir="${direction}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><title>${subject}</title></head>
<body style="margin:0;background:${PAGE}">
<table ${TABLE} width="100%" lang="${lang}" dir="${direction}" bgcolor="${PAGE}"><tr><td align="center" style="padding:28px 12px">
<table ${TABLE} width="100%" style="max-width:560px;font-family:${FONTS};font-size:16px;line-height:1.55;color:${INK};text-align:${start};overflow-wrap:anywhere">
<tr><td style="padding:0 4px 14px;font-size:20px;font-weight:700;color:${ACCENT}">Tickwell</td></tr>
<tr><td bgcolor="#ffffff" style="padding:28px;border:1px solid ${LINE};border-top:4px solid ${TONES[tone]};border-radius:12px">
${content}
</td></tr>
<tr><td style="padding:16px 4px 0;font-size:13px;color:${MUTED}">${footer}</td></tr>
</table>
</td></tr></table>
</body>
</html>
`;
}
