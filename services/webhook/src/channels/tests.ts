// Messages that a request causes, sent once by the node that took it, so that its caller sees what came of them.
import { type Channel, type ChannelKind, type Message, queuedForm } from "@tickwell/core/channels";
import type { Clock } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import { requireTurn } from "@tickwell/core/limits";
import type { Static } from "typebox";
import { newEventId, type Outcome } from "../delivery/event.ts";
import { isLoopbackHost } from "../targets/addresses.ts";
import type { Address, Parcel } from "./kinds/kind.ts";
import type { TestResult } from "./schemas.ts";
import { logTest } from "./store.ts";
import type { Switchboard } from "./switchboard.ts";

export const TESTS_BY_OWNER = { limit: 10, spanMs: 60_000 };
/** From everyone together, since keys are free. */
export const TESTS_TO_HOST = { limit: 20, spanMs: 60_000 };
/** A service bans an address that sends it too many bad requests, which would stop everyone's signals. */
const TESTS_TO_SERVICE = { limit: 300, spanMs: 60_000 };
const FRESH_MS = 5 * 60_000;

export interface TestDependencies {
  db: Database;
  switchboard: Switchboard;
  clock: Clock;
}

export function parcelOf(message: Message, nowMs: number): Parcel {
  return { id: newEventId(), message: queuedForm(message, nowMs), staleAtMs: nowMs + FRESH_MS };
}

export async function testChannel(
  dependencies: TestDependencies,
  channel: Channel,
  parcel: Parcel,
): Promise<Static<typeof TestResult>> {
  await requireTurns(dependencies, channel);
  const outcome = await dependencies.switchboard.send(channel, parcel);
  await logTest(dependencies.db, channel.id, parcel, outcome);
  return resultOf(parcel, outcome);
}

/** For a destination that is not saved. */
export async function testAddress(
  dependencies: TestDependencies,
  { owner, kind, address }: { owner: string; kind: ChannelKind; address: Address },
  parcel: Parcel,
): Promise<Static<typeof TestResult>> {
  await requireTurns(dependencies, { owner_id: owner, kind, host: address.host });
  return resultOf(parcel, await dependencies.switchboard.kind(kind).send(address.destination, parcel));
}

function requireTurns(
  { db, clock }: TestDependencies,
  { owner_id: owner, kind, host }: Pick<Channel, "owner_id" | "kind" | "host">,
): Promise<void> {
  return db.transaction().execute(async (tx) => {
    await requireTurn(tx, { name: `tests by ${owner}`, ...TESTS_BY_OWNER }, "tests are sent for you", clock.now());
    if (host !== null && isLoopbackHost(host)) return;
    const [to, window] = host === null ? [`${kind} channels`, TESTS_TO_SERVICE] : [host, TESTS_TO_HOST];
    await requireTurn(tx, { name: `tests to ${to}`, ...window }, `tests are sent to ${to}`, clock.now());
  });
}

function resultOf(
  { id }: Parcel,
  { status, status_code, latency_ms, error_message }: Outcome,
): Static<typeof TestResult> {
  return { id, status, status_code, latency_ms, error_message };
}
