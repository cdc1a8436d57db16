/** Reads JSON from Stripe, whose shape depends on the API version. A field that is absent or mistyped is null. */
export class Fields {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  text(path: string): string | null {
    const value = this.#at(path);
    return typeof value === "string" && value !== "" ? value : null;
  }

  integer(path: string): number | null {
    const value = this.#at(path);
    return Number.isSafeInteger(value) ? (value as number) : null;
  }

  /** Stripe counts seconds. */
  timeMs(path: string): number | null {
    const seconds = this.integer(path);
    return seconds === null ? null : seconds * 1000;
  }

  isTrue(path: string): boolean {
    return this.#at(path) === true;
  }

  /** Another object's id, whether or not that object is expanded. */
  id(path: string): string | null {
    return this.text(path) ?? this.text(`${path}.id`);
  }

  list(path: string): Fields[] {
    const value = this.#at(`${path}.data`);
    return Array.isArray(value) ? value.map((element) => new Fields(element)) : [];
  }

  #at(path: string): unknown {
    return path.split(".").reduce((value, name) => (value as Record<string, unknown> | null)?.[name], this.#value);
  }
}

export class UnreadableObject extends Error {}

export function required<T>(value: T | null, name: string): T {
  if (value === null) throw new UnreadableObject(`Stripe's object has no ${name}.`);
  return value;
}
