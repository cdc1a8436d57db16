import { type Message, queueReminder } from "@tickwell/core/channels";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { type Announced, announcedForms, dollars, exitLevels, messageAbout } from "./announce.ts";

/** Queues each reminder whose time has come, or whose signal is decided, and forgets it. */
export async function queueDueReminders(tx: Database, nowMs: number): Promise<void> {
  const { rows } = await sql<Row<"signals"> & { owners: string[] }>`
    WITH due AS (
      DELETE FROM signal_reminders USING signals
      WHERE id = signal_id AND (outcome IS NOT NULL OR remind_at <= ${new Date(nowMs)}) RETURNING id, owner_id
    )
    SELECT * FROM signals JOIN (SELECT id, array_agg(owner_id::text) AS owners FROM due GROUP BY id) due USING (id)
  `.execute(tx);
  for (const { owners, ...row } of rows) {
    for (const signal of await announcedForms(tx, [row], nowMs))
      await queueReminder(tx, owners, reminderOf(signal), nowMs);
  }
}

function reminderOf(signal: Announced): Message {
  const { symbol, status, exit_price, evaluated_profit_pct: profit } = signal;
  const cause =
    status === "WIN" ? "it reached its target" : status === "LOSS" ? "it reached its stop" : "the time is up";
  const result =
    exit_price === null || profit === null
      ? exitLevels(signal)
      : `The signal closed at ${dollars(exit_price)}: ${profit < 0 ? "−" : "+"}${Math.abs(profit).toFixed(2)}% after costs.`;
  return messageAbout(signal, { type: "signal.reminder", title: `⏰ Exit ${symbol}: ${cause}`, lines: [result] });
}
