import { parse } from "yaml";

/** The outermost `{…}` in a text that has other words around them. */
function objectsIn(text: string): string[] {
  const objects: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|[{}]/g)) {
    if (token === "{" && depth++ === 0) start = index;
    if (token === "}" && depth > 0 && --depth === 0) objects.push(text.slice(start, index + 1));
  }
  return objects;
}

/** Such as `data.prices[].asset`. A page writes `…` for what it leaves out. */
function fieldsOf(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((each) => fieldsOf(each, `${path}[]`));
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([name, each]) =>
    name === "…" ? [] : [`${path}.${name}`, ...fieldsOf(each, `${path}.${name}`)],
  );
}

function realFields(object: string): string[] {
  try {
    return fieldsOf(JSON.parse(object));
  } catch {
    return [];
  }
}

/**
 * What a page shows and the real output lacks: the fields of its JSON, and the first word of any other line, which is
 * a header's name or a message's start. Values differ from run to run.
 */
export function missingFrom(real: string, shown: string): string[] {
  const present = new Set(objectsIn(real).flatMap(realFields));
  const objects = objectsIn(shown);
  // YAML reads JSON, and also its abridged form and JavaScript's.
  const fields = objects.flatMap((object) => fieldsOf(parse(object))).filter((field) => !present.has(field));
  const words = objects.reduce((rest, object) => rest.replace(object, ""), shown).match(/^\S+/gm) ?? [];
  return [...new Set([...fields, ...words.filter((word) => !real.toLowerCase().includes(word.toLowerCase()))])];
}
