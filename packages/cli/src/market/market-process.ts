// The entry point of the process that does the market service's heavy work.
import { systemClock as clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import { ChangeFeed, databaseOn, openPool } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { createLogger, Metrics } from "@tickwell/core/telemetry";
import { openWorker, type Tasks } from "@tickwell/market/worker";
import { answerCalls } from "../sidecar.ts";
import { runWhenIdle } from "./idle.ts";

/** A round of backfill holds one, and two imports one each. */
const POOL_SIZE = 6;
/** Long enough for the largest import. It only ends the wait on a server that has hung. */
const QUERY_TIMEOUT_MS = 600_000;

interface Options {
  databaseUrl: string;
  backfills: boolean;
  isIdle: boolean;
  logLevel: string;
  settings: Pick<Settings, "KEY_ENCRYPTION_SECRET">;
}

let opening: Promise<Tasks> | undefined;

const methods = {
  async open({ databaseUrl, backfills, isIdle, logLevel, settings }: Options): Promise<void> {
    const log = createLogger(logLevel, process.stderr);
    const db = databaseOn(openPool(databaseUrl, POOL_SIZE, QUERY_TIMEOUT_MS));
    opening = ChangeFeed.open(databaseUrl, clock, log).then((changes) =>
      openWorker({ db, changes, settings, backfills, clock, log, metrics: new Metrics() }),
    );
    await opening;
    if (isIdle) await runWhenIdle();
  },
  async run({ task, argument }: { task: keyof Tasks; argument: unknown }): Promise<unknown> {
    if (!opening) throw new RefusalError("unavailable", "The market's worker is starting. Try again shortly.", 5);
    return (await opening)[task](argument as never);
  },
};

export type MarketMethods = typeof methods;

answerCalls(methods);
