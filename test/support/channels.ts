import { onTestFinished } from "vitest";
import { type Clock, systemClock } from "../../packages/core/src/clock/index.ts";
import type { Database } from "../../packages/core/src/db/index.ts";
import { type ChannelServices, startChannelServices } from "../../packages/simulator/src/index.ts";
import { lockEngine, putSignals } from "../../services/market/src/signals/store.ts";

/** The stand-ins for every kind of channel. Their `settings` also give a node the secret that channels need. */
export async function channelServices(clock: Clock = systemClock): Promise<ChannelServices> {
  const services = await startChannelServices(() => clock.now());
  onTestFinished(services.close);
  return { ...services, settings: { ...services.settings, KEY_ENCRYPTION_SECRET: "a secret for the tests" } };
}

/** Stores a signal as a detector does, without a market service. */
export async function makeSignal(
  db: Database,
  finding: { asset: string; timeMs: number; score?: number; price?: number; reason?: string },
): Promise<void> {
  const whole = { score: 70, price: 2500, reason: "Up.", ...finding };
  await db.transaction().execute(async (tx) => putSignals(tx, "momentum", (await lockEngine(tx)).profile, [whole]));
}
