import { nameIn, type Schema } from "../../../packages/openapi/src/model.ts";

/** An input may come to accept more, but never less. An output may gain fields and values, but no other type. */
export type Direction = "input" | "output";

type Named = Record<string, Schema>;

const CEILINGS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
const FLOORS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];

/** Compares the JSON Schemas of two documents by what they allow, however each is spelled. */
export class SchemaComparer {
  readonly #before: Named;
  readonly #after: Named;
  readonly #known = new Map<string, string[]>();

  constructor(before: Named, after: Named) {
    this.#before = before;
    this.#after = after;
  }

  breaks(at: string, was: Schema, is: Schema, direction: Direction): string[] {
    const pair = JSON.stringify([was, is, direction]);
    if (!this.#known.has(pair)) {
      // Entered before it is compared, since a schema can contain itself.
      this.#known.set(pair, []);
      this.#known.set(pair, this.#compare(was, is, direction));
    }
    return (this.#known.get(pair) ?? []).map((each) => at + each);
  }

  #compare(was: Schema, is: Schema, direction: Direction): string[] {
    const [had, has] = [shapesOf(was, this.#before), shapesOf(is, this.#after)];
    const lost = had.flatMap((old) => {
      const heirs = has.filter((shape) => covers(shape, old) || (direction === "output" && refines(shape, old)));
      if (heirs.length === 0) return ` can no longer be ${labelOf(old)}`;
      // Nothing says which branch of a union became which, so the nearest is taken.
      const [fewest = []] = heirs
        .map((heir) => this.#shapeBreaks(old, heir, direction))
        .sort((a, b) => a.length - b.length);
      return fewest;
    });
    const strange = direction === "output" ? has.filter((shape) => !had.some((old) => isOfType(shape, old))) : [];
    return [...new Set([...lost, ...strange.map(({ type }) => ` can now be ${labelOf({ type })}`)])];
  }

  #shapeBreaks(was: Schema, is: Schema, direction: Direction): string[] {
    const [needed, needs] = [was.required ?? [], is.required ?? []];
    const fields = Object.entries(was.properties ?? {}).flatMap(([name, field]) => {
      const now = is.properties?.[name];
      if (!now) return `.${name} is gone`;
      const isUnsure = direction === "output" && needed.includes(name) && !needs.includes(name);
      return [...(isUnsure ? [`.${name} can now be missing`] : []), ...this.breaks(`.${name}`, field, now, direction)];
    });
    const within = (suffix: string, was: Schema | undefined, is: Schema | undefined) =>
      was || is ? this.breaks(suffix, was ?? {}, is ?? {}, direction) : [];
    return [
      ...fields,
      ...within("[]", was.items, is.items),
      ...within(".*", othersOf(was), othersOf(is)),
      ...(direction === "input" ? stricterRules(was, is) : []),
    ];
  }
}

/** Unions, lists of types and enums, as alternatives that each have one type or one value. */
function shapesOf(schema: Schema, named: Named): Schema[] {
  const { $ref, anyOf, oneOf, enum: values, ...rest } = schema;
  const spread = (variants: Schema[]) => variants.flatMap((variant) => shapesOf({ ...rest, ...variant }, named));
  if (schema.allOf) throw new Error("The comparer has yet to be taught allOf.");
  if ($ref) return spread([named[nameIn($ref)] ?? {}]);
  if (anyOf ?? oneOf) return spread(anyOf ?? oneOf ?? []);
  if (values) return spread(values.map((value) => ({ const: value })));
  if ("const" in rest) return [{ const: rest.const, type: typeOf(rest.const) }];
  return Array.isArray(rest.type) ? spread(rest.type.map((type) => ({ type }))) : [rest];
}

function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Number.isInteger(value) ? "integer" : typeof value;
}

function isOfType({ type }: Schema, wide: Schema): boolean {
  return wide.type === undefined || wide.type === type || (wide.type === "number" && type === "integer");
}

function covers(wide: Schema, narrow: Schema): boolean {
  return "const" in wide ? wide.const === narrow.const : isOfType(narrow, wide);
}

/** As when a string comes to be described as one of a list. */
function refines(narrow: Schema, wide: Schema): boolean {
  return !("const" in wide) && isOfType(narrow, wide);
}

function labelOf(shape: Schema): string {
  return "const" in shape ? JSON.stringify(shape.const) : `of type ${shape.type ?? "any"}`;
}

function othersOf({ additionalProperties, patternProperties = {} }: Schema): Schema | undefined {
  return typeof additionalProperties === "object" ? additionalProperties : Object.values(patternProperties)[0];
}

function stricterRules(was: Schema, is: Schema): string[] {
  const limit = (schema: Schema, keyword: string, none: number) => Number(schema[keyword] ?? none);
  const stricter = [
    ...CEILINGS.filter((keyword) => limit(is, keyword, Infinity) < limit(was, keyword, Infinity)),
    ...FLOORS.filter((keyword) => limit(is, keyword, -Infinity) > limit(was, keyword, -Infinity)),
    // Whether one pattern allows all that another did is left to review.
    ...["pattern", "format"].filter((keyword) => keyword in is && !(keyword in was)),
    ...(is.additionalProperties === false && was.additionalProperties !== false ? ["additionalProperties"] : []),
  ];
  const demanded = (is.required ?? []).filter((name) => !was.required?.includes(name));
  return [
    ...stricter.map((keyword) => ` has a stricter ${keyword}`),
    ...demanded.map((name) => `.${name} is now required`),
  ];
}
