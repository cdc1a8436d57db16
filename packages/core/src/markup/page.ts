import { Html, html } from "../mail/index.ts";
import { framed } from "../mailer/layout.ts";
import type { Wording } from "../mailer/wording.ts";

export function isDocument(markup: string): boolean {
  return /<(html|body)[\s>]/i.test(markup);
}

/** Text that was typed without any tag keeps its paragraphs and lines. */
export function asMarkup(typed: string): string {
  if (/<[a-z][a-z\d]*[\s/>]/i.test(typed)) return typed;
  const paragraphs = typed.split(/\n\s*\n/).map((paragraph) => html`<p>${paragraph}</p>`.markup);
  return paragraphs.map((paragraph) => paragraph.replaceAll("\n", "<br>")).join("\n");
}

interface Page extends Pick<Wording, "lang" | "direction"> {
  subject: string;
  footer: Html;
}

/** A fragment is set on Tickwell's own page. A whole document keeps its design, and gains only the footer. */
export function setOnPage(markup: string, page: Page): string {
  if (!isDocument(markup)) return framed({ ...page, tone: "good", content: new Html(markup) }).markup;
  const { lang, direction, footer } = page;
  const style = "padding:16px;font:13px/1.5 Helvetica,Arial,sans-serif;text-align:center;color:#52625f";
  const below = footer.markup && html`<div lang="${lang}" dir="${direction}" style="${style}">${footer}</div>`.markup;
  const turned = direction === "rtl" ? markup.replace(/<(html|body)(?=[\s>])/gi, '$& dir="rtl"') : markup;
  return turned.replace(/(<\/body>\s*)?(<\/html>\s*)?$/i, (end) => below + end);
}
