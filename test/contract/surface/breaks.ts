// A break is one line that says what a user's program would miss, and where.

export function gone(at: string, before: readonly string[], after: readonly string[]): string[] {
  return before.filter((name) => !after.includes(name)).map((name) => `${at} ${name} is gone`);
}

/** The entries that are gone, and the breaks inside those that are not. */
export function inEach<Entry>(
  at: string,
  before: Record<string, Entry>,
  after: Record<string, Entry>,
  breaksOf: (at: string, was: Entry, is: Entry) => string[],
): string[] {
  return Object.entries(before).flatMap(([name, was]) =>
    Object.hasOwn(after, name) ? breaksOf(`${at} ${name}`, was, after[name] as Entry) : `${at} ${name} is gone`,
  );
}
