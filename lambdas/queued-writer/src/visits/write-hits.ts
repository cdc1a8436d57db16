import type { Pool } from "@tickwell/core/db";
import type { Hits } from "@tickwell/core/visits";
import { withClient } from "../with-client.ts";

/** Usage may be next in line, so this gives up soon, and the messages come again. */
const BEGIN = `
  BEGIN; SET LOCAL lock_timeout = '500ms'; SET LOCAL statement_timeout = '5s';
  SET LOCAL idle_in_transaction_session_timeout = '5s'`;
const TIMEOUT_MS = 6000;

const COMMON = "id uuid, time_ms bigint, page_path text, visitor_id uuid, session_id uuid";

// Only the rows that are new are summed. Every upsert takes its rows in a fixed order, against deadlocks.
const WRITE = `
  WITH sent_events AS (
    SELECT *, to_timestamp(time_ms / 1000) AS created_at
    FROM json_to_recordset($2) AS sent (${COMMON}, event_type text, event_target text, key_prefix text)
  ), views AS (
    INSERT INTO page_views (
      id, created_at, page_path, visitor_id, session_id,
      starts_visit, referrer, user_agent, screen_width, screen_height, country
    )
    SELECT
      id, to_timestamp(time_ms / 1000), page_path, visitor_id, session_id,
      starts_visit, referrer, user_agent, screen_width, screen_height, country
    FROM json_to_recordset($1) AS sent (
      ${COMMON}, starts_visit boolean, referrer text, user_agent text, screen_width int, screen_height int, country text
    )
    ORDER BY id ON CONFLICT DO NOTHING RETURNING *
  ), events AS (
    INSERT INTO page_events (id, created_at, page_path, visitor_id, session_id, event_type, event_target)
    SELECT id, created_at, page_path, visitor_id, session_id, event_type, event_target FROM sent_events
    ORDER BY id ON CONFLICT DO NOTHING RETURNING *
  ), ties AS (
    -- A key that was rotated or shown again is no new customer. A receipt's link lasts a week.
    INSERT INTO visitor_keys (api_key_id, visitor_id, created_at)
    SELECT key.id, sent.visitor_id, sent.created_at
    FROM sent_events sent JOIN api_keys key ON key.key_prefix = sent.key_prefix AND key.created_at > sent.created_at - interval '7 days'
    WHERE sent.event_type = 'key_issued' AND sent.id IN (SELECT id FROM events) AND (
      key.created_at > sent.created_at - interval '1 hour' OR NOT EXISTS (SELECT FROM key_usage WHERE api_key_id = key.id)
    )
    ORDER BY key.id ON CONFLICT DO NOTHING RETURNING *
  ), visitors AS (
    INSERT INTO page_visitors AS known (visitor_id, seen_at, saw_pricing_at, chose_plan_at, got_key_at)
    SELECT
      visitor_id, max(created_at),
      max(created_at) FILTER (WHERE step = '/'),
      max(created_at) FILTER (WHERE step IN ('plan_chosen', 'key')),
      max(created_at) FILTER (WHERE step = 'key')
    FROM (
      SELECT visitor_id, created_at, page_path AS step FROM views
      UNION ALL SELECT visitor_id, created_at, event_type FROM events
      UNION ALL SELECT visitor_id, created_at, 'key' FROM ties
    ) steps
    GROUP BY 1 ORDER BY 1
    ON CONFLICT (visitor_id) DO UPDATE SET
      seen_at = greatest(known.seen_at, excluded.seen_at),
      saw_pricing_at = greatest(known.saw_pricing_at, excluded.saw_pricing_at),
      chose_plan_at = greatest(known.chose_plan_at, excluded.chose_plan_at),
      got_key_at = greatest(known.got_key_at, excluded.got_key_at)
  )
  INSERT INTO page_sums AS sums (day, dimension, value, count)
  SELECT (created_at AT TIME ZONE 'UTC')::date, dimension, value, count(*)
  FROM (
    SELECT created_at, dimension, value
    FROM views, LATERAL (VALUES
      ('page', page_path), ('referrer', referrer), ('country', country), ('browser', user_agent),
      ('device', CASE
        WHEN screen_width = 0 THEN '' WHEN least(screen_width, screen_height) < 500 THEN 'phone'
        WHEN screen_width < 1200 THEN 'tablet' ELSE 'desktop'
      END)
    ) AS sides (dimension, value)
    WHERE dimension = 'page' OR starts_visit
    UNION ALL SELECT created_at, 'event', concat_ws(':', event_type, nullif(event_target, '')) FROM events
  ) counted
  GROUP BY 1, 2, 3 ORDER BY 1, 2, 3
  ON CONFLICT (day, dimension, value) DO UPDATE SET count = sums.count + excluded.count`;

/** Writes views and events with their sums, all or none. A repeat changes nothing. */
export async function writeHits(pool: Pool, messages: Hits[]): Promise<void> {
  const views = messages.flatMap((hits) => hits.views);
  const events = messages.flatMap((hits) => hits.events);
  await withClient(pool, TIMEOUT_MS, async (client) => {
    await client.query(BEGIN);
    await client.query(WRITE, [JSON.stringify(views), JSON.stringify(events)]);
    await client.query("COMMIT");
  });
}
