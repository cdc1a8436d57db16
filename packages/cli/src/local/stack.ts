import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { isLoopback } from "@tickwell/core/aws";
import { systemClock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import { type Database, migrate, pendingMigrations } from "@tickwell/core/db";
import { createKey, findKeyBySecret } from "@tickwell/core/keys";
import type { Meter } from "@tickwell/core/metering";
import { Queue } from "@tickwell/core/queue";
import { followSecrets } from "@tickwell/core/secrets";
import { createLogger } from "@tickwell/core/telemetry";
import { claimOrigin } from "@tickwell/feeds";
import { connect } from "../database.ts";
import { SERVICES, startNode } from "../node/node.ts";
import { ADMIN_EMAIL, ensureAdmin } from "./admin.ts";
import { type LocalBilling, openLocalBilling } from "./billing.ts";
import { claimFolder, loadSecrets, saveSecrets, writePrivateJson } from "./data-folder.ts";
import { checkPortsAreFree } from "./free-ports.ts";
import { localMarket, type MarketChoice } from "./market.ts";
import { type LocalServer, startPostgres } from "./postgres.ts";
import { startLocalQueue, startSimulator } from "./simulator.ts";
import { type StackFile, stackFilePath } from "./stack-file.ts";
import { findValkey, startValkey } from "./valkey.ts";

const EARLIER_USAGE_MS = 5000;

export interface StackOptions {
  folder: string;
  market: MarketChoice;
  settings: Settings;
  stopping: AbortSignal;
  progress(step: string): void;
}

export interface Stack extends AsyncDisposable {
  file: StackFile;
  filePath: string;
}

/** The whole product on one machine. If a step fails or is interrupted, the earlier ones are undone. */
export async function startStack(options: StackOptions): Promise<Stack> {
  const { stopping, progress } = options;
  const settings = await followSecrets(options.settings, systemClock)();
  await using parts = new AsyncDisposableStack();
  const step = (name: string): void => {
    stopping.throwIfAborted();
    progress(name);
  };
  const own = ({ url, daemon }: LocalServer): string => {
    parts.use(daemon);
    return url;
  };

  const { folder } = parts.use(claimFolder(options.folder));
  await checkPortsAreFree(settings);
  const secrets = loadSecrets(folder);
  const log = createLogger(settings.LOG_LEVEL, process.stderr);
  const onCrash = (message: string): void => log.error(message);
  const simulator = parts.use(startSimulator(onCrash));
  const market = localMarket(options.market, simulator, progress);

  step(settings.DATABASE_URL ? "Using the Postgres in DATABASE_URL" : "Starting Postgres");
  const databaseUrl =
    settings.DATABASE_URL ?? own(await startPostgres({ folder, password: secrets.postgres_password, onCrash }));

  let valkeyUrl = settings.VALKEY_URL;
  const valkey = findValkey();
  if (valkeyUrl) {
    step("Using the Valkey in VALKEY_URL");
  } else if (valkey) {
    step(`Starting ${valkey}`);
    valkeyUrl = own(await startValkey(valkey, { folder, password: secrets.valkey_password, onCrash }));
  } else {
    step("No Valkey or Redis on PATH: limiting keys from memory, which is fine for one node");
  }

  let billing: LocalBilling;
  {
    await using db = await connect(databaseUrl, 1);
    if ((await pendingMigrations(db)).length > 0) {
      step("Migrating the database");
      await migrate(databaseUrl);
    }
    step(`Opening the ${options.market.mode} market`);
    await claimOrigin(db, await market.open(db));
    secrets.api_key = await workingKey(db, secrets.api_key);
    billing = await openLocalBilling({ db, folder, settings, secrets, simulator, step });
    saveSecrets(folder, secrets);
  }

  step(settings.USAGE_QUEUE_URL ? "Using the queue in USAGE_QUEUE_URL" : "Starting the usage queue");
  const queueUrl = settings.USAGE_QUEUE_URL ?? (await startLocalQueue(simulator, folder));

  step(`Starting ${SERVICES.join(", ")}`);
  const adminKey = settings.ADMIN_KEY ?? secrets.admin_key;
  const node = parts.use(
    await startNode({
      services: SERVICES,
      settings: {
        ...settings,
        ...billing.settings,
        DATABASE_URL: databaseUrl,
        VALKEY_URL: valkeyUrl,
        USAGE_QUEUE_URL: queueUrl,
        SPOOL_DIR: join(folder, "spool"),
        ADMIN_KEY: adminKey,
      },
      onePort: true,
      outbound: { allowsLoopback: isLoopback(settings.HOST) },
      clock: systemClock,
      log,
    }),
  );
  step("Waiting for the first trades");
  const [adminPassword] = await Promise.all([
    ensureAdmin(node.db, secrets),
    market.warmUp(node, stopping),
    billing.setUp(node),
    earlierUsage(node.prices?.meter, queueUrl, stopping),
  ]);
  saveSecrets(folder, secrets);
  stopping.throwIfAborted();

  const file: StackFile = {
    pid: process.pid,
    url: node.url,
    ops_url: node.opsUrl,
    udp_port: node.prices?.udpPort ?? 0,
    report_udp_port: node.reports?.udpPort ?? 0,
    api_key: secrets.api_key,
    admin_key: adminKey,
    admin_email: ADMIN_EMAIL,
    admin_password: adminPassword,
    database_url: databaseUrl,
    valkey_url: valkeyUrl ?? null,
    usage_queue_url: queueUrl,
    mail_url: billing.inboxUrl ?? null,
    stripe_url: billing.settings.STRIPE_API_URL ?? null,
    stripe_secret_key: settings.STRIPE_SECRET_KEY ? null : (billing.settings.STRIPE_SECRET_KEY ?? null),
    key_encryption_secret: settings.KEY_ENCRYPTION_SECRET ? null : secrets.key_encryption_secret,
  };
  const filePath = stackFilePath(folder);
  writePrivateJson(filePath, file);
  const running = parts.move();
  return { file, filePath, [Symbol.asyncDispose]: () => running.disposeAsync() };
}

/** Waits a little for what an earlier run left in the spool or the queue, so that quotas are right from the start. */
async function earlierUsage(meter: Meter | undefined, queueUrl: string, stopping: AbortSignal): Promise<void> {
  const queue = new Queue(queueUrl);
  const timeUp = AbortSignal.any([stopping, AbortSignal.timeout(EARLIER_USAGE_MS)]);
  timeUp.addEventListener("abort", () => queue.close());
  while (!timeUp.aborted && !(meter?.isCaughtUp && (await queue.size().catch(() => 0)) === 0)) await delay(50);
  queue.close();
}

/** The folder's key from last time, unless it has since been revoked or rotated. */
async function workingKey(db: Database, previous: string | undefined): Promise<string> {
  if (previous !== undefined && (await findKeyBySecret(db, previous))?.revoked === false) return previous;
  return (await createKey(db, ADMIN_EMAIL, { tier: "unlimited", name: "Local stack" })).api_key;
}
