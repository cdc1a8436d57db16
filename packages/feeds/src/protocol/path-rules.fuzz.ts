import assert from "node:assert/strict";
import * as fc from "fast-check";
import { damaged, property, REFUSED, stretched } from "../../../../test/fuzz/kit.ts";
import { compilePath } from "./path.ts";
import { compileRule } from "./rule.ts";

const KEYS = ["a", "b", "0", "constructor", "__proto__"];
const TEXTS = ["0", "1", "x", "y", "x.y", "true", "x=y", "x y", "x|y", "R&D"];

const key = fc.oneof({ weight: 4, arbitrary: fc.constantFrom("a", "b") }, fc.constantFrom(...KEYS));
const leaf = fc.constantFrom(null, 0, 1, true, false, ...TEXTS);
const around = (part) =>
  fc.oneof(
    leaf,
    fc.array(part, { maxLength: 3 }),
    fc.array(fc.tuple(key, part), { maxLength: 4 }).map(Object.fromEntries),
  );
const frame = fc.array(fc.tuple(key, around(around(leaf))), { minLength: 2, maxLength: 5 }).map(Object.fromEntries);

const steps = fc.tuple(key, fc.array(fc.oneof(key, fc.constantFrom("*", "[]", "[0]", "[1]")), { maxLength: 2 }));
const path = steps.map((parts) => parts.flat());
const pathText = (all) => all.map((step, n) => (n === 0 || step.startsWith("[") ? step : `.${step}`)).join("");

const term = fc.record({
  path,
  operator: fc.constantFrom("", "=", "==", "!=", "^="),
  text: fc.constantFrom(...TEXTS),
  quote: fc.constantFrom("", '"', "'"),
  space: fc.constantFrom("", " "),
});
const rule = fc.array(fc.array(term, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 3 });
function termText({ path, operator, text, quote, space }) {
  const mark = /[|&]/.test(text) ? quote || '"' : quote;
  return ["", pathText(path), ...(operator ? [operator, mark + text + mark] : []), ""].join(space);
}
const ruleText = (alternatives) => alternatives.map((terms) => terms.map(termText).join("&")).join("|");

// The plain readings of docs/exchanges.md, which share no code with the compilers.

function valuesAt(all, root) {
  const step = (value, name) => {
    if (typeof value !== "object") return [];
    if (name === "*" || name === "[]") return name === "*" || Array.isArray(value) ? Object.values(value) : [];
    return Object.entries(value).flatMap(([own, part]) => (own === name || `[${own}]` === name ? [part] : []));
  };
  return all.reduce((found, name) => found.flatMap((value) => step(value, name)).filter((v) => v !== null), [root]);
}

function holds({ path, operator, text }, root) {
  const [value] = valuesAt(path, root);
  if (!operator) return value !== undefined;
  const isText = value !== undefined && typeof value !== "object";
  if (operator === "^=") return isText && `${value}`.startsWith(text);
  return (isText && `${value}` === text) === (operator !== "!=");
}

export const properties = () => ({
  "a path finds what a plain walk finds": property(500, fc.tuple(path, frame), ([all, root]) => {
    const [compiled, expected] = [compilePath(pathText(all)), valuesAt(all, root)];
    assert.deepEqual([compiled.all(root), compiled.first(root)], [expected, expected[0]]);
  }),

  "a term compares as text": property(500, fc.noBias(fc.tuple(term, leaf)), ([given, value]) => {
    const each = { ...given, path: ["a"] };
    assert.equal(compileRule(termText(each))({ a: value }), holds(each, { a: value }), termText(each));
  }),

  "a rule holds when its plain reading does": property(500, fc.tuple(rule, frame), ([alternatives, root]) => {
    const expected = alternatives.some((terms) => terms.every((each) => holds(each, root)));
    assert.equal(compileRule(ruleText(alternatives))(root), expected, ruleText(alternatives));
  }),

  "a damaged rule is refused with its cause, or can be put to any frame": property(
    200,
    fc.tuple(
      fc.oneof(
        { weight: 20, arbitrary: damaged(rule.map(ruleText), ".[]*=!^&|()") },
        stretched(rule.map(ruleText), ["a|", "a&", ".a", "[]", "[", "=", '="', " "], 60_000),
      ),
      frame,
    ),
    ([text, root]) => {
      let compiled;
      try {
        compiled = compileRule(text);
      } catch (error) {
        assert.match(error.message, /is not a path such as/, error);
        return REFUSED;
      }
      assert.equal(typeof compiled(root), "boolean");
    },
  ),
});
