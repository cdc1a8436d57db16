// Tells channels and streams of a signal, in the transaction that stores it.
import { ENTRY_WINDOW_MS } from "@tickwell/analytics";
import { type Message, queueSignal } from "@tickwell/core/channels";
import type { Database, Row } from "@tickwell/core/db";
import { plainDecimal } from "@tickwell/feeds";
import type { Static } from "typebox";
import { plainJson } from "../http/answers.ts";
import { type Signal, signalView } from "./views.ts";

/** A message leaves the pages that say when data is simulated, so it must say so itself. */
export type Announced = Static<typeof Signal> & { simulated: boolean };

const MARKS = { LOW: "⚪", MEDIUM: "🟡", HIGH: "🟢", SNIPER: "🎯" };

/** As they are at `nowMs`, or else as they were made. */
export async function announcedForms(tx: Database, rows: Row<"signals">[], nowMs?: number): Promise<Announced[]> {
  if (rows.length === 0) return [];
  const origin = await tx.selectFrom("market_origin").select("mode").executeTakeFirst();
  const simulated = (origin?.mode ?? "live") !== "live";
  return rows.map((row) => ({ ...signalView(row, nowMs ?? row.generated_at.getTime()), simulated }));
}

/** They are worth sending for as long as they can be entered. */
export async function announceCreated(tx: Database, rows: Row<"signals">[]): Promise<void> {
  for (const signal of await announcedForms(tx, rows)) {
    const madeMs = new Date(signal.generated_at).getTime();
    const staleAtMs = madeMs + ENTRY_WINDOW_MS;
    await queueSignal(tx, { confidence: signal.confidence, message: createdMessage(signal), staleAtMs }, madeMs);
    await putEvent(tx, "signal.created", signal, madeMs);
  }
}

/** To the streams alone. A channel hears of an outcome only by a reminder. */
export async function announceClosed(tx: Database, rows: Row<"signals">[], nowMs: number): Promise<void> {
  for (const signal of await announcedForms(tx, rows, nowMs)) await putEvent(tx, "signal.closed", signal, nowMs);
}

export async function dropStaleEvents(tx: Database, nowMs: number): Promise<void> {
  await tx.deleteFrom("signal_events").where("stale_at", "<", new Date(nowMs)).execute();
}

export function messageAbout(signal: Announced, { type, title, lines }: Omit<Message, "data">): Message {
  return {
    ...{ type, data: signal, path: "/app/signals" },
    title: signal.simulated ? `Simulated: ${title}` : title,
    lines: [...lines, "Not financial advice."],
  };
}

export function dollars(price: number): string {
  return `$${plainDecimal(Number(price.toPrecision(6)))}`;
}

export function exitLevels({ target_price, target_pct, stop_price, stop_loss_pct }: Announced): string {
  return `Target ${dollars(target_price)} (+${target_pct}%), stop ${dollars(stop_price)} (−${stop_loss_pct}%)`;
}

function createdMessage(signal: Announced): Message {
  const { symbol, confidence, score, entry_low, entry_high } = signal;
  const until = new Date(signal.expiry_at).toISOString().slice(11, 16);
  return messageAbout(signal, {
    type: "signal.created",
    title: `${MARKS[confidence]} ${symbol}: ${confidence} signal, score ${Math.floor(score)}`,
    lines: [
      `Entry ${dollars(entry_low)} to ${dollars(entry_high)}, until ${until} UTC`,
      exitLevels(signal),
      signal.reason,
    ],
  });
}

async function putEvent(
  tx: Database,
  type: Row<"signal_events">["type"],
  signal: Announced,
  atMs: number,
): Promise<void> {
  const times = { created_at: new Date(atMs), stale_at: new Date(atMs + ENTRY_WINDOW_MS) };
  await tx
    .insertInto("signal_events")
    .values({ type, signal_id: signal.id, confidence: signal.confidence, data: plainJson(signal), ...times })
    .execute();
}
