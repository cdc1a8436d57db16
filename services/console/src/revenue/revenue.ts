import { type Database, sql } from "@tickwell/core/db";
import { orNull } from "@tickwell/core/http";
import { Type } from "typebox";

const sums = {
  gross: Type.Integer({ description: "What was paid." }),
  returned: Type.Integer({ description: "What went back, as refunds and lost disputes." }),
  net: Type.Integer(),
};
const type = Type.Enum(["subscription", "lrs-addon", "donation"]);

const InOneCurrency = Type.Object({
  currency: Type.String(),
  ...sums,
  by_month: Type.Array(Type.Object({ month: Type.String({ examples: ["2026-03"] }), ...sums })),
  by_type: Type.Array(Type.Object({ type, ...sums })),
  by_tier: Type.Array(Type.Object({ tier: Type.String(), ...sums })),
});
const Subscriptions = Type.Object({
  type,
  tier: orNull(Type.String()),
  active: Type.Integer(),
  ending: Type.Integer({ description: "Of the active ones, those that will not renew." }),
  behind: Type.Integer({ description: "Past due, unpaid or paused." }),
});
export const Revenue = Type.Object({
  months: Type.Array(Type.String()),
  currencies: Type.Array(InOneCurrency),
  subscriptions: Type.Array(Subscriptions),
});

interface Line {
  currency: string;
  month: string;
  type: Type.Static<typeof type>;
  tier: string | null;
  gross: number;
  net: number;
}

/** The last `count` UTC months, this one included. Money that went back counts when it did, against what it had bought. */
export async function readRevenue(db: Database, nowMs: number, count: number): Promise<Type.Static<typeof Revenue>> {
  const now = new Date(nowMs);
  const months = Array.from({ length: count }, (_, place) =>
    new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - count + 1 + place)).toISOString().slice(0, 7),
  );
  const [lines, subscriptions] = await Promise.all([readLines(db, months), countSubscriptions(db)]);
  const currencies = [...Map.groupBy(lines, ({ currency }) => currency)].map(([currency, own]) => ({
    currency,
    ...sumOf(own),
    by_month: months.map((month) => ({ month, ...sumOf(own.filter((line) => line.month === month)) })),
    by_type: ranked(own, (line) => line.type).map(([type, sum]) => ({ type, ...sum })),
    by_tier: ranked(own, (line) => (line.type === "subscription" ? line.tier : null)).map(([tier, sum]) => ({
      tier,
      ...sum,
    })),
  }));
  return { months, currencies, subscriptions };
}

async function readLines(db: Database, months: string[]): Promise<Line[]> {
  const month = sql`to_char(t.created_at AT TIME ZONE 'UTC', 'YYYY-MM')`;
  const { rows } = await sql<Line>`
    SELECT t.currency, ${month} AS month, p.type, t.tier, sum(amount)::bigint AS net,
      coalesce(sum(amount) FILTER (WHERE t.type NOT IN ('refund', 'chargeback')), 0)::bigint AS gross
    FROM transactions t JOIN purchases p ON p.id = t.purchase_id
    WHERE t.created_at >= ${new Date(`${months[0]}-01`)} AND ${month} = ANY (${months})
    GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4`.execute(db);
  return rows;
}

async function countSubscriptions(db: Database): Promise<Type.Static<typeof Subscriptions>[]> {
  const { rows } = await sql<Type.Static<typeof Subscriptions>>`
    SELECT type, tier,
      count(*) FILTER (WHERE status = 'active') AS active,
      count(*) FILTER (WHERE status = 'active' AND (cancel_at IS NOT NULL OR ending IS NOT NULL)) AS ending,
      count(*) FILTER (WHERE status <> 'active') AS behind
    FROM purchases WHERE stripe_subscription_id IS NOT NULL AND status <> 'canceled'
    GROUP BY 1, 2 ORDER BY active DESC, 1, 2`.execute(db);
  return rows;
}

function sumOf(lines: Line[]): { gross: number; returned: number; net: number } {
  const gross = lines.reduce((sum, line) => sum + line.gross, 0);
  const net = lines.reduce((sum, line) => sum + line.net, 0);
  return { gross, returned: gross - net, net };
}

/** The sums of each group, largest first. A line with no group is left out. */
function ranked<Name>(lines: Line[], groupOf: (line: Line) => Name | null): [Name, ReturnType<typeof sumOf>][] {
  return [...Map.groupBy(lines, groupOf)]
    .flatMap(([name, group]): [Name, ReturnType<typeof sumOf>][] => (name === null ? [] : [[name, sumOf(group)]]))
    .sort(([, a], [, b]) => b.net - a.net);
}
