import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@tickwell/testing";
import { lexer, type MarkedToken, walkTokens } from "marked";

export interface Page {
  /** From the root of the repository. */
  path: string;
  /** Nested ones too, in reading order. */
  tokens: MarkedToken[];
}

export function pageOf(path: string, markdown: string): Page {
  const tokens: MarkedToken[] = [];
  walkTokens(lexer(markdown), (token) => void tokens.push(token as MarkedToken));
  return { path, tokens };
}

export const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");

export const PAGES: Page[] = globSync(["*.md", "docs/*.md", "k6/*.md"], { cwd: ROOT })
  .sort()
  .map((path) => pageOf(path, read(path)));

/** What the page writes in backticks. */
export function spansOf({ tokens }: Page): string[] {
  return tokens.flatMap((token) => (token.type === "codespan" ? [token.text] : []));
}
