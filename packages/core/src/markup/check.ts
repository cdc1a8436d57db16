// The HTML that an operator writes for a mail. What is not allowed is refused by name, and never silently removed.
import { parse } from "parse5";
import { PLACEHOLDER } from "../mailer/wording.ts";
import { type Node, walk } from "./tree.ts";

/** The one placeholder that is a link. The others are text. */
export const UNSUBSCRIBE_URL = "unsubscribe_url";

const MAX_DEPTH = 200;
const ACTIVE = ["script", "iframe", "frame", "frameset", "object", "embed", "form", "base", "svg", "math"];
/** What these hold is not parsed as markup, so it could not be checked, or would swallow the footer. */
const OPAQUE = ["template", "noscript", "noembed", "noframes", "plaintext", "textarea", "xmp"];
const LINKS = ["href", "src", "srcset", "background", "poster"];

const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text}"`;

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, name = ""]) => name);
}

/** Each problem is worded to follow the name of its field. */
export function placeholderProblem(text: string, known: readonly string[]): string | undefined {
  const rest = text.replace(PLACEHOLDER, (whole, name) => (known.includes(name) ? "" : whole));
  const [unknown] = /\{\{[^{}<]{0,40}\}{0,2}|\{\w+\}\}/.exec(rest) ?? [];
  if (!unknown) return undefined;
  const choice = known.length > 0 ? `Use ${known.map((name) => `{{${name}}}`).join(", ")}.` : "None is filled in here.";
  return `has ${quoted(unknown.toWellFormed())}, which is not a placeholder. ${choice}`;
}

export function linksIn(markup: string): string[] {
  return [...walk(parse(markup))].flatMap(({ node }) =>
    "attrs" in node ? node.attrs.filter(({ name }) => LINKS.includes(name)).map(({ value }) => value) : [],
  );
}

export function markupProblem(markup: string): string | undefined {
  // If an element after the markup is not parsed as one, then neither would the footer be.
  let isClosed = false;
  for (const { node, depth } of walk(parse(`${markup}<end-of-mail>`))) {
    // The parser puts `html` and `body` around it.
    const isTooDeep = "tagName" in node && depth - 2 > MAX_DEPTH;
    const problem = isTooDeep ? `nests elements over ${MAX_DEPTH} deep.` : problemOf(node);
    if (problem) return problem;
    isClosed ||= node.nodeName === "end-of-mail";
  }
  return isClosed ? undefined : "ends inside a tag, a comment or a style. Close it.";
}

function problemOf(node: Node): string | undefined {
  // A reader's name goes only where escaping makes it harmless.
  const misplaced = "has a placeholder in a tag, a style or a comment. They work only in text.";
  if ("data" in node) return node.data.includes("{{") ? misplaced : undefined;
  if ("value" in node)
    return node.parentNode?.nodeName === "style" && node.value.includes("{{") ? misplaced : undefined;
  if (!("attrs" in node)) return undefined;
  if ([...ACTIVE, ...OPAQUE].includes(node.tagName)) return `has <${node.tagName}>, which mail cannot hold.`;
  for (const { name, value } of node.attrs) {
    if (name.startsWith("on") || /^http-equiv=\s*refresh/i.test(`${name}=${value}`))
      return `has the attribute ${quoted(name)}, which mail cannot hold.`;
    if (name === "href" && value.replaceAll(" ", "") === `{{${UNSUBSCRIBE_URL}}}`) continue;
    if (`${node.tagName}${name}${value}`.includes("{{")) return misplaced;
    const allowed = name === "href" ? /^(https:\/\/\S|mailto:|#)/i : /^https:\/\/\S/i;
    if (LINKS.includes(name) && !allowed.test(value.trim()))
      return `links to ${quoted(value)}. Links must start with https://.`;
  }
  return undefined;
}
