import { type Database, sql } from "@tickwell/core/db";
import { about, field } from "@tickwell/core/http";
import { type Static, Type } from "typebox";

const DAY_MS = 86_400_000;
const TOP = 50;

const ranking = (description: string) =>
  about(
    Type.Array(Type.Object({ name: Type.String(), count: Type.Integer() })),
    `${description} The ${TOP} largest in order, then any others as one, named "(others)".`,
  );

const Funnel = Type.Object({
  saw_pricing: field.integer("Visitors who saw the pricing page in the range."),
  chose_plan: field.integer("Those of them who chose a plan, or got a key."),
  got_key: field.integer("Those who were shown a new key in that browser."),
  made_request: field.integer("Those whose key has been served a request."),
});

export const Report = Type.Object({
  views: Type.Integer(),
  visits: field.integer("A visit is one tab's time on the site."),
  visitors: field.integer("A visitor is one browser."),
  by_day: Type.Array(Type.Object({ day: field.text("In UTC."), views: Type.Integer(), visits: Type.Integer() })),
  pages: ranking("Views."),
  referrers: ranking("Visits. A blank name is a direct one."),
  countries: ranking("Visits, by ISO code. A blank name is unknown."),
  browsers: ranking("Visits."),
  devices: ranking("Visits, by the screen's size."),
  events: ranking("Each is its type, then any target after a colon."),
  funnel: Funnel,
});

/** Today and the days before it. It reads sums and visitors, and never the views themselves. */
export async function readReport(db: Database, nowMs: number, dayCount: number): Promise<Static<typeof Report>> {
  const days = Array.from({ length: dayCount }, (_, n) =>
    new Date(nowMs - (dayCount - 1 - n) * DAY_MS).toISOString().slice(0, 10),
  );
  const from = new Date(`${days[0]}`);
  const [ranked, daily, people] = await Promise.all([
    sql<{ dimension: string; name: string; count: number }>`
      SELECT dimension, CASE WHEN place <= ${TOP} THEN value ELSE '(others)' END AS name, sum(count)::bigint AS count
      FROM (
        SELECT dimension, value, sum(count) AS count,
          row_number() OVER (PARTITION BY dimension ORDER BY sum(count) DESC, value) AS place
        FROM page_sums WHERE day >= ${days[0]} GROUP BY 1, 2
      ) ranked GROUP BY 1, 2 ORDER BY min(place)
    `.execute(db),
    // Every visit has one device.
    sql<{ day: string; views: number; visits: number }>`
      SELECT to_char(day, 'YYYY-MM-DD') AS day,
        coalesce(sum(count) FILTER (WHERE dimension = 'page'), 0)::bigint AS views,
        coalesce(sum(count) FILTER (WHERE dimension = 'device'), 0)::bigint AS visits
      FROM page_sums WHERE day >= ${days[0]} AND dimension IN ('page', 'device') GROUP BY page_sums.day
    `.execute(db),
    sql<Static<typeof Funnel> & { visitors: number }>`
      SELECT count(*) AS visitors,
        count(*) FILTER (WHERE saw_pricing_at >= ${from}) AS saw_pricing,
        count(*) FILTER (WHERE saw_pricing_at >= ${from} AND chose_plan_at >= ${from}) AS chose_plan,
        count(*) FILTER (WHERE saw_pricing_at >= ${from} AND got_key_at >= ${from}) AS got_key,
        count(*) FILTER (WHERE saw_pricing_at >= ${from} AND got_key_at >= ${from} AND (made_request OR visitor_id IN (
          SELECT visitor_id FROM visitor_keys JOIN key_usage USING (api_key_id) WHERE requests > 0
        ))) AS made_request
      FROM page_visitors WHERE seen_at >= ${from}
    `.execute(db),
  ]);

  const sums = new Map(daily.rows.map((row) => [row.day, row]));
  const by_day = days.map((day) => sums.get(day) ?? { day, views: 0, visits: 0 });
  const top = (dimension: string) =>
    ranked.rows.filter((row) => row.dimension === dimension).map(({ name, count }) => ({ name, count }));
  const { visitors, ...funnel } = people.rows[0] as (typeof people.rows)[number];
  return {
    views: by_day.reduce((sum, { views }) => sum + views, 0),
    visits: by_day.reduce((sum, { visits }) => sum + visits, 0),
    visitors,
    by_day,
    pages: top("page"),
    referrers: top("referrer"),
    countries: top("country"),
    browsers: top("browser"),
    devices: top("device"),
    events: top("event"),
    funnel,
  };
}
