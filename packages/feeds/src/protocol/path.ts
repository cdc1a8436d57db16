/** A compiled path into parsed JSON, such as `events[].trades[]` or `result.*.c[0]`. */
export interface Path {
  /** The first value at the path, or undefined. */
  first(root: unknown): unknown;
  /** Every value at the path. */
  all(root: unknown): unknown[];
}

const EVERY_ELEMENT = Symbol("[]");
const EVERY_VALUE = Symbol("*");
type Step = string | number | typeof EVERY_ELEMENT | typeof EVERY_VALUE;

const SEGMENT = /^([^.[\]\s=!^&|]*)((?:\[\d{0,6}\])*)$/;

export function compilePath(text: string): Path {
  const steps = text
    .trim()
    .split(".")
    .flatMap((segment): Step[] => {
      const [, key, brackets = ""] = SEGMENT.exec(segment) ?? [];
      if (key === undefined || segment === "") {
        throw new Error(`${JSON.stringify(text)} is not a path such as data[].price`);
      }
      const indexes = [...brackets.matchAll(/\[(\d*)\]/g)].map(([, index]) => (index ? Number(index) : EVERY_ELEMENT));
      return key === "" ? indexes : [key === "*" ? EVERY_VALUE : key, ...indexes];
    });

  const all = (root: unknown): unknown[] => collect(root, steps, 0, []);
  if (!steps.every((step) => typeof step !== "symbol")) return { all, first: (root) => all(root)[0] };
  // A single key is the usual case, and is read several times for every trade.
  const [key] = steps;
  if (key !== undefined && steps.length === 1) return { all, first: (root) => child(root, key) };
  return { all, first: (root) => steps.reduce(child, root) };
}

function child(parent: unknown, key: string | number): unknown {
  if (typeof parent !== "object" || parent === null) return undefined;
  const value = (parent as Record<string | number, unknown>)[key];
  // All that JSON's objects inherit is functions, and `__proto__`. Asking about every key would slow each trade.
  const isInherited = typeof value === "function" || (key === "__proto__" && !Object.hasOwn(parent, key));
  return isInherited ? undefined : (value ?? undefined);
}

function collect(value: unknown, steps: Step[], depth: number, found: unknown[]): unknown[] {
  if (value === undefined || value === null) return found;
  const step = steps[depth];
  if (step === undefined) {
    found.push(value);
  } else if (typeof step !== "symbol") {
    collect(child(value, step), steps, depth + 1, found);
  } else if (Array.isArray(value)) {
    for (const element of value) collect(element, steps, depth + 1, found);
  } else if (step === EVERY_VALUE && typeof value === "object") {
    for (const element of Object.values(value)) collect(element, steps, depth + 1, found);
  }
  return found;
}
