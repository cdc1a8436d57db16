import { type Database, sql } from "@tickwell/core/db";
import { plainDecimal, type Reading } from "@tickwell/feeds";
import { eventBody } from "../delivery/event.ts";
import type { Alert } from "./alert-index.ts";

export interface Firing {
  alert: Alert;
  reading: Reading;
  atMs: number;
}

/**
 * Ends each alert and puts its event in the outbox, in one statement. Every engine sees a crossing and calls this, and
 * only the first finds the alert active. Returns how many this call fired.
 */
export async function fire(db: Database, firings: Firing[]): Promise<number> {
  const rows = firings.map((firing) => ({
    id: firing.alert.id,
    price: firing.reading.quote.price,
    fired_at: new Date(firing.atMs),
    body: bodyOf(firing),
  }));
  const { numAffectedRows } = await sql`
    WITH seen AS (
      SELECT seen.* FROM json_to_recordset(${JSON.stringify(rows)}::json)
        seen (id uuid, price float8, fired_at timestamptz, body text)
      JOIN price_alerts alert USING (id) WHERE is_active
      ORDER BY id FOR UPDATE OF alert -- In one order, so that two engines cannot deadlock.
    ), fired AS (
      UPDATE price_alerts alert SET is_active = false, triggered_at = fired_at, triggered_price = price
      FROM seen WHERE alert.id = seen.id RETURNING alert.*, body
    )
    INSERT INTO webhook_outbox (id, api_key_id, alert_id, url, host, secret, body, next_attempt_at, created_at)
    SELECT 'msg_' || replace(id::text, '-', ''), api_key_id, id, webhook_url, host, secret, body, triggered_at, triggered_at
    FROM fired`.execute(db);
  return Number(numAffectedRows);
}

function bodyOf({ alert, reading, atMs }: Firing): string {
  const data =
    `{"alert_id":"${alert.id}","ticker":"${reading.quote.asset}","condition":"${alert.condition}",` +
    `"target_price":${plainDecimal(alert.target_price)},"triggered_price":${plainDecimal(reading.quote.price)},` +
    `"price":${reading.json}}`;
  return eventBody("alert.triggered", atMs, data);
}
