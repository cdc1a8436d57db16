import { expect, test } from "vitest";
import { html } from "../mail/index.ts";
import { asMarkup, markupProblem, placeholderProblem, setOnPage, textOf } from "./index.ts";

test.each([
  ["<script>alert(1)</script>", "has <script>"],
  ["<p ONCLICK=x>", 'the attribute "onclick"'],
  ['<meta http-equiv="Refresh" content="0">', "http-equiv"],
  ['<a href="java&#115;cript:alert(1)">', "must start with https://"],
  ['<img src="http://example.com/a.png">', "must start with https://"],
  ["<p title={{name}}>", "only in text"],
  ['<a href="https://example.com/{{name}}">', "only in text"],
  ["<style>p{color:{{name}}}</style>", "only in text"],
  ["<p>Hello<!-- the footer would be lost", "ends inside"],
  ['<p>Hello<a href="', "ends inside"],
  ["<b>".repeat(5000), "over 200 deep"],
])("markup is refused by its cause: %#", (markup, cause) => {
  expect(markupProblem(markup)).toContain(cause);
});

test("a designed document passes, keeps its design, and gains the footer and a direction", () => {
  const document = `<!doctype html><html><head><title>T</title><style>@media print{p{margin:0}}</style></head>
<body><!--[if mso]>x<![endif]--><table><tr><td><a href="{{unsubscribe_url}}">Leave</a></td></tr></table></body></html>`;
  expect([markupProblem(document), placeholderProblem(document, ["unsubscribe_url"])]).toEqual([undefined, undefined]);
  const page = setOnPage(document, { lang: "ar", direction: "rtl", subject: "", footer: html`Bye` });
  expect(page).toMatch(/^<!doctype html><html dir="rtl">.*<\/table><div lang="ar"[^>]*>Bye<\/div><\/body><\/html>$/s);
});

test.each(["{{nmae}}", "{{first name}}", "{{name}", "{name}}", "{{constructor}}"])("%s is no placeholder", (typed) => {
  expect(placeholderProblem(`Hello ${typed}`, ["name"])).toBe(
    `has "${typed}", which is not a placeholder. Use {{name}}.`,
  );
});

test("plain text keeps its lines and signs, and markup becomes readable text", () => {
  const typed = "Ada <ada@example.com> says 1 < 2 & so on.\nSecond line\n\nBye";
  expect(textOf(asMarkup(typed))).toBe(typed);
  const markup = `<style>p{}</style><h1>News</h1><ul><li>One <li><a href="https://example.com/?a=1&amp;b=2">Two</a></ul>`;
  expect(textOf(markup)).toBe("News\n\n- One\n- Two (https://example.com/?a=1&b=2)");
});
