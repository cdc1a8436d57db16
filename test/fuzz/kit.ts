// What a `*.fuzz.ts` file is written with. It lies beside its parser, and exports `properties(db, pool)`.
import * as fc from "fast-check";

/** What a check returns when the parser turned its input away, so that little else could be asked of it. */
export const REFUSED = "refused";

export interface Property<Input = unknown> {
  /** The cases in one round. `npm test` runs one round, and `npm run fuzz` as many as it has time for. */
  runs: number;
  input: fc.Arbitrary<Input>;
  /** Throws if the property does not hold. */
  check(input: Input): unknown;
}

export function property<Input>(runs: number, input: fc.Arbitrary<Input>, check: (input: Input) => unknown): Property {
  return { runs, input, check };
}

/** Characters that parsers and databases are apt to trip on. */
const AWKWARD = [..."\0\t\r\n \"'\\.,-+0é比😀²\u00a0\u200b\uFEFF\uFFFD", "\uD800"];

/** The texts with up to four slips: a few characters cut, and one of `pieces` put in their place. */
export function damaged(texts: fc.Arbitrary<string>, pieces: Iterable<string>): fc.Arbitrary<string> {
  const piece = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom("", ...pieces) },
    { weight: 1, arbitrary: fc.constantFrom(...AWKWARD) },
  );
  const edits = fc.array(fc.tuple(anywhere, fc.nat(3), piece), { maxLength: 4 });
  return fc.tuple(texts, edits).map(([text, all]) => all.reduce((so, edit) => splice(so, ...edit), text));
}

/** The texts with one of `pieces` repeated for up to `length` characters, which is what blows up a pattern or a stack. */
export function stretched(texts: fc.Arbitrary<string>, pieces: Iterable<string>, length: number): fc.Arbitrary<string> {
  return fc
    .tuple(texts, anywhere, fc.constantFrom(...pieces), fc.constantFrom(length, length / 10), fc.constantFrom("", "x"))
    .map(([text, at, piece, size, end]) => splice(text, at, 0, piece.repeat(size / piece.length) + end));
}

const oddValue = fc.oneof(
  fc.constantFrom(undefined, null, true, 0, -1, 0.5, 1e21, 2 ** 53, "", " ", "0x1f", "1e999", "constructor", "\0"),
  fc.jsonValue({ maxDepth: 2 }),
);

/** The JSON values with one part, at any depth, replaced or removed. */
export function altered(values: fc.Arbitrary<unknown>, parts: fc.Arbitrary<unknown> = oddValue): fc.Arbitrary<unknown> {
  return fc.tuple(values, anywhere, fc.oneof(parts, oddValue)).map(([value, at, part]) => {
    let left = at % countParts(value);
    return JSON.parse(JSON.stringify(value, (_key, each) => (left-- === 0 ? part : each)) ?? "null");
  });
}

/** Undefined if it is not JSON. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A position, to be taken modulo a length. With fast-check's bias, most would be near the start. */
export const anywhere = fc.noBias(fc.nat());

function splice(text: string, position: number, cut: number, put: string): string {
  const at = position % (text.length + 1);
  return text.slice(0, at) + put + text.slice(at + cut);
}

function countParts(value: unknown): number {
  const parts = typeof value === "object" && value !== null ? Object.values(value) : [];
  return parts.reduce((count: number, part) => count + (part === undefined ? 1 : countParts(part)), 1);
}
