const MAX_LENGTH = 160;

/** An entry's details on one line, such as "tier: pro, max_alerts: 50 → 60". */
export function summarise(details: object): string {
  const text = partsOf(details).join(", ");
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function partsOf(details: object): string[] {
  // What was changed comes before how.
  const entries = Object.entries(details).toSorted(([, a], [, b]) => Number(isObject(a)) - Number(isObject(b)));
  return entries.flatMap(([name, value]) => {
    if (!isObject(value)) return value === null ? [] : `${name}: ${value}`;
    if (!("from" in value || "to" in value)) return partsOf(value);
    const { from = null, to = null } = value as { from?: unknown; to?: unknown };
    return isObject(from) || isObject(to) ? name : `${name}: ${from ?? "none"} → ${to ?? "none"}`;
  });
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
