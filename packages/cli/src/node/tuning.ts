import { followParameters } from "@tickwell/core/config";
import type { Context } from "./context.ts";
import type { Prices } from "./prices.ts";

/** Applies the tuning parameters to the parts of a running node, now and whenever they change. */
export function followTuning(context: Context, prices: Prices | undefined): Promise<void> {
  const { settings, log, changes, valkey, pools, traffic, clock } = context;
  const startingLevel = log.level;
  return followParameters(context, (parameters) => {
    if (startingLevel !== "silent") log.level = parameters.log_level ?? startingLevel;
    changes.pollMs = parameters.config_poll_seconds * 1000;
    valkey.timeoutMs = parameters.valkey_timeout_ms || settings.VALKEY_TIMEOUT_MS;
    pools.size = parameters.db_pool_size || settings.DATABASE_POOL_SIZE;
    traffic.maxConnections = parameters.max_connections;
    if (!prices) return;
    prices.meter.batchMs = parameters.usage_batch_ms;
    prices.governor.tune(parameters, clock.now());
  });
}
