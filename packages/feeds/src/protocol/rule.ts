import { compilePath } from "./path.ts";

/** A compiled test of a frame, such as `channel=spot.trades & event=update`. */
export type Rule = (frame: unknown) => boolean;

/** A value in quotes, which may hold `&` and `|`, or else one of those. */
const QUOTED_OR_JOINT = /=\s*(?:"[^"]*"|'[^']*')\s*(?=[&|]|$)|([&|])/g;

/** Terms are `path`, `path=text`, `path!=text` and `path^=prefix`. `&` binds more tightly than `|`. */
export function compileRule(text: string): Rule {
  const alternatives: Rule[][] = [];
  let terms: Rule[] = [];
  let start = 0;
  for (const { 1: joint, index } of `${text}|`.matchAll(QUOTED_OR_JOINT)) {
    if (!joint) continue;
    terms.push(compileTerm(text.slice(start, index)));
    start = index + 1;
    if (joint === "&") continue;
    alternatives.push(terms);
    terms = [];
  }
  return (frame) => alternatives.some((all) => all.every((term) => term(frame)));
}

function compileTerm(term: string): Rule {
  const [pathText = "", operator, ...rest] = term.split(/(==|!=|\^=|=)/);
  const { first } = compilePath(pathText);
  if (operator === undefined) return (frame) => first(frame) !== undefined;

  const expected = rest
    .join("")
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2");
  // Exchanges send the same code as 0 or "0", so everything is compared as text.
  const actual = (frame: unknown): string | undefined => {
    const value = first(frame);
    return value === undefined || typeof value === "object" ? undefined : String(value);
  };
  if (operator === "^=") return (frame) => actual(frame)?.startsWith(expected) === true;
  if (operator === "!=") return (frame) => actual(frame) !== expected;
  return (frame) => actual(frame) === expected;
}
