import type { Metadata } from "../objects.ts";
import { invalid } from "../refusal.ts";
import { isEmail } from "../sessions.ts";

const MAX_DEPTH = 8;
const MAX_METADATA_KEYS = 50;

/** Form fields, nested by their brackets. A list is a tree whose keys are numbers. */
export interface Tree {
  [key: string]: string | Tree;
}

/** Checks and converts one parameter, or refuses it by name. */
export type Read<T> = (value: string | Tree, name: string) => T;

export function nest(form: URLSearchParams): Tree {
  const root: Tree = Object.create(null);
  let position = 0;
  for (const [name, value] of form) {
    // `a[]` appends, which any number that keeps rising does too.
    const keys = name.split("[").map((key) => key.replace(/]$/, "") || String(position++));
    if (keys.length > MAX_DEPTH) throw invalid(`Parameters nest at most ${MAX_DEPTH} deep.`);
    const last = keys.pop() as string;
    let tree = root;
    for (const key of keys) {
      tree[key] ??= Object.create(null) as Tree;
      tree = branch(tree[key], name);
    }
    tree[last] = value;
  }
  return root;
}

function branch(value: string | Tree, name: string): Tree {
  if (typeof value === "string") throw invalid(`Invalid object: ${name}`, name);
  return value;
}

export function textUpTo(max: number): Read<string> {
  return (value, name) => {
    if (value === "") throw invalid(`${name} cannot be empty.`, name, "parameter_invalid_empty");
    if (typeof value === "string" && value.length <= max) return value;
    throw invalid(`Invalid string: ${name} must be text of at most ${max} characters.`, name);
  };
}

export const text = textUpTo(5000);

export function matching(test: (value: string) => boolean, expected: string, code?: string): Read<string> {
  return (value, name) => {
    if (test(text(value, name))) return value as string;
    throw invalid(`Invalid ${name}: must be ${expected}.`, name, code);
  };
}

export function oneOf<T extends string>(...options: T[]): Read<T> {
  return matching((value) => options.includes(value as T), `one of ${options.join(", ")}`) as Read<T>;
}

export function integer(min: number, max = Number.MAX_SAFE_INTEGER): Read<number> {
  const inRange = (value: string) => /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max;
  const read = matching(inRange, `a whole number from ${min} to ${max}`, "parameter_invalid_integer");
  return (value, name) => Number(read(value, name));
}

export const flag: Read<boolean> = (value, name) => oneOf("true", "false")(value, name) === "true";
export const email = matching(isEmail, "an email address", "email_invalid");
export const url = matching((value) => /^https?:\/\//.test(value) && URL.canParse(value), "a URL", "url_invalid");

/** The empty string unsets it. */
export function clearable<T>(read: Read<T>): Read<T | null> {
  return (value, name) => (value === "" ? null : read(value, name));
}

export function list<T>(read: Read<T>, max: number): Read<T[]> {
  return (value, name) => {
    const entries = Object.entries(value);
    if (typeof value === "string" || entries.length > max || entries.some(([key]) => !/^\d+$/.test(key))) {
      throw invalid(`Invalid array: ${name} must be a list of at most ${max}.`, name);
    }
    return entries.map(([key, element]) => read(element, `${name}[${key}]`));
  };
}

export type Fields = Record<string, Read<unknown>>;
export type Values<F extends Fields, Needed extends keyof F = never> = { [K in keyof F]?: ReturnType<F[K]> } & {
  [K in Needed]: ReturnType<F[K]>;
};

/** An object with these fields and no others. */
export function shape<F extends Fields, Needed extends keyof F & string = never>(fields: F, ...needed: Needed[]) {
  return (value: string | Tree, name = ""): Values<F, Needed> => {
    const tree = branch(value, name);
    const nameOf = (key: string) => (name ? `${name}[${key}]` : key);
    const entries = Object.entries(tree).map(([key, field]) => {
      const read = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (!read) throw invalid(`Received unknown parameter: ${nameOf(key)}`, nameOf(key), "parameter_unknown");
      return [key, read(field, nameOf(key))];
    });
    const absent = needed.find((key) => tree[key] === undefined);
    if (absent) throw invalid(`Missing required param: ${nameOf(absent)}.`, nameOf(absent), "parameter_missing");
    return Object.fromEntries(entries);
  };
}

/** Applies the `metadata` parameter to what an object has: an empty value removes its key, an empty whole all keys. */
export function metadataOver(current: Metadata): Read<Metadata> {
  return (value, name) => {
    if (value === "") return {};
    const entries = Object.entries({ ...current, ...branch(value, name) }).filter(([, field]) => field !== "");
    if (entries.length > MAX_METADATA_KEYS || entries.some(([key]) => key.length > 40)) {
      throw invalid(`Metadata holds at most ${MAX_METADATA_KEYS} keys of at most 40 characters.`, name);
    }
    return Object.fromEntries(entries.map(([key, field]) => [key, textUpTo(500)(field, `${name}[${key}]`)]));
  };
}

export const metadata = metadataOver({});
