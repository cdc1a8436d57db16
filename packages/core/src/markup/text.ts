import { parse } from "parse5";
import { attributeOf, childrenOf, type Node, UNSEEN } from "./tree.ts";

const PARAGRAPHS = /^(p|div|h[1-6]|ul|ol|table|blockquote|pre|hr|section|article|header|footer)$/;

function wordsOf(node: Node): string {
  const { nodeName: name } = node;
  if ("value" in node) return node.value.replace(/[ \t\r\n]+/g, " ");
  if (UNSEEN.includes(name)) return "";
  if (name === "img") return attributeOf(node, "alt") ?? "";
  const inner = childrenOf(node).map(wordsOf).join("");
  const href = name === "a" ? attributeOf(node, "href")?.replace(/^mailto:|^#.*/i, "") : undefined;
  if (href && href !== inner.trim()) return `${inner} (${href})`;
  if (PARAGRAPHS.test(name)) return `\n\n${inner}\n\n`;
  if (name === "li") return `\n- ${inner.trim()}`;
  if (name === "br" || name === "tr") return `\n${inner}`;
  return name === "td" || name === "th" ? `${inner} ` : inner;
}

/** A mail's plain-text part, from markup that has been checked. */
export function textOf(markup: string): string {
  return wordsOf(parse(markup))
    .replace(/ +/g, " ")
    .replace(/ ?\n ?/g, "\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
