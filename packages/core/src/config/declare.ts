import { isIP } from "node:net";

/** One setting, declared once: start-up checks and the reference page both derive from it. */
export interface Setting<T> {
  description: string;
  /** The values it takes, in words that follow "must be". */
  accepts: string;
  default: T;
  /** Its value is never repeated in a message. */
  secret?: boolean;
  /** The value that `text` stands for, or undefined if it stands for none. */
  parse(text: string): T | undefined;
}

export type Declarations = Record<string, Setting<unknown>>;
export type ValuesOf<D extends Declarations> = { [Name in keyof D]: D[Name]["default"] };

export function integer(options: { default: number; min: number; max: number; description: string }): Setting<number> {
  const { min, max } = options;
  return {
    ...options,
    accepts: `a whole number from ${min} to ${max}`,
    parse: (text) => (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined),
  };
}

export function choice<const T extends string, Default extends NoInfer<T> | undefined>(options: {
  of: T[];
  default: Default;
  description: string;
}): Setting<T | Default> {
  return {
    ...options,
    accepts: `one of ${options.of.join(", ")}`,
    parse: (text) => options.of.find((option) => option === text.toLowerCase()),
  };
}

export function flag(options: { default: boolean; description: string }): Setting<boolean> {
  return {
    ...options,
    accepts: "`true` or `false` (also on, off, yes, no, 1, 0)",
    parse: (text) => (/^(true|on|yes|1)$/i.test(text) ? true : /^(false|off|no|0)$/i.test(text) ? false : undefined),
  };
}

export function text<Default extends string | undefined>(options: {
  default: Default;
  accepts: string;
  test: (text: string) => boolean;
  secret?: boolean;
  description: string;
}): Setting<string | Default> {
  return { ...options, parse: (value) => (options.test(value) ? value : undefined) };
}

/** An address of a page or an API. A closing slash is dropped, so that paths can be added to it. */
export function webAddress(options: { originOnly: boolean; description: string }): Setting<string | undefined> {
  return {
    default: undefined,
    description: options.description,
    accepts: `an http:// or https:// URL without credentials${options.originOnly ? " or a path" : ""}`,
    // It is refused if it holds a password, so a refused one is not repeated.
    secret: true,
    parse(text) {
      const url = URL.parse(text);
      if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
      const address = url.href.replace(/\/+$/, "");
      return options.originOnly && address !== url.origin ? undefined : address;
    },
  };
}

/** A connection string. It may hold a password, so it counts as a secret. */
export function url(options: { schemes: string[]; description: string }): Setting<string | undefined> {
  const prefixes = options.schemes.map((scheme) => `${scheme}://`);
  return text({
    default: undefined,
    accepts: `a URL that starts with ${prefixes.join(" or ")}`,
    test: (value) => URL.canParse(value) && prefixes.some((prefix) => value.startsWith(prefix)),
    secret: true,
    description: options.description,
  });
}

export function networks(options: { description: string }): Setting<string[] | undefined> {
  const isNetwork = (text: string): boolean => {
    const [, address = "", bits] = /^([^/%]+)(?:\/(\d+))?$/.exec(text) ?? [];
    // A range that holds everyone would let any caller name its own address.
    return isIP(address) !== 0 && (!bits || (Number(bits) > 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128)));
  };
  return {
    ...options,
    default: undefined,
    accepts: "addresses or ranges such as `10.0.0.0/16`, separated by commas",
    parse(text) {
      const items = text.split(/[\s,;]+/).filter((item) => item !== "");
      return items.every(isNetwork) ? items : undefined;
    },
  };
}

export interface Declared<D extends Declarations> {
  values: ValuesOf<D>;
  problems: Map<keyof D, string>;
}

/** Reads every declared value. A blank one means the default; a bad one does too, and is named in `problems`. */
export function readDeclared<D extends Declarations>(
  declarations: D,
  source: Record<string, string | undefined>,
): Declared<D> {
  const values: Record<string, unknown> = {};
  const problems = new Map<keyof D, string>();
  for (const [name, setting] of Object.entries(declarations)) {
    const given = source[name]?.trim();
    const value = given ? setting.parse(given) : undefined;
    values[name] = value ?? setting.default;
    if (given && value === undefined) {
      problems.set(name, `${name} must be ${setting.accepts}${setting.secret ? "" : `, not ${JSON.stringify(given)}`}`);
    }
  }
  return { values: values as ValuesOf<D>, problems };
}
