import { isLoopback } from "@tickwell/core/aws";
import { messageOf } from "@tickwell/core/errors";
import { Redis } from "ioredis";
import { type Check, type Context, count, type Finding, fail, ok, skip, warn } from "./check.ts";

/** Valkey reports itself as Redis 7.2. */
const OLDEST_MAJOR = 7;
const NEARLY_FULL = 0.9;
const REACH =
  "Check that Valkey is running, that VALKEY_URL has its host and port, and that it starts with rediss:// if, and " +
  "only if, the server uses TLS.";

/** Asks whether a write would be allowed, without making one. */
const MAY_WRITE = "return redis.acl_check_cmd('SET', ARGV[1], '1') and 1 or 0";

export const valkey: Check = {
  needs: ["VALKEY_URL", "VALKEY_MODE", "VALKEY_PREFIX", "SECRETS_ID"],
  otherwise: REACH,
  async *run(context) {
    const { VALKEY_URL, VALKEY_MODE, VALKEY_PREFIX } = context.settings;
    if (VALKEY_URL === undefined) {
      return yield skip("VALKEY_URL is not set, so each node limits keys from its own memory. That suits one node.");
    }
    const url = new URL(VALKEY_URL);
    using parts = new DisposableStack();
    const client = await connect(url, parts, context);
    if (!(client instanceof Redis)) return yield client;

    const text = await client.info();
    const info = (name: string): string | undefined => new RegExp(`^${name}:(.*?)\\r?$`, "m").exec(text)?.[1];
    const server = info("valkey_version") ? `Valkey ${info("valkey_version")}` : `Redis ${info("redis_version")}`;
    if (Number.parseInt(info("redis_version") ?? "", 10) < OLDEST_MAJOR) {
      return yield warn(`${server} at ${url.host} is older than any tested.`, `Use Valkey, or Redis ${OLDEST_MAJOR}.`);
    }
    yield ok(`${server} answers at ${url.host}.`);

    const mode = info("cluster_enabled") === "1" ? "cluster" : "single";
    if (mode !== VALKEY_MODE) {
      yield fail(`It is ${mode === "cluster" ? "" : "not "}a cluster.`, `Set VALKEY_MODE=${mode}.`);
    } else if (mode === "cluster") {
      yield* checkCluster(client, url, parts, context);
    } else if (info("role") === "slave") {
      yield fail("It is a replica, which takes no writes.", "Point VALKEY_URL at the primary.");
    }

    const mayWrite = await client.eval(MAY_WRITE, 0, `${VALKEY_PREFIX}heartbeat`).catch(context.cause);
    if (mayWrite !== 1) {
      const message =
        mayWrite === 0 ? `This user may not write under ${VALKEY_PREFIX}` : `It runs no script: ${mayWrite}`;
      yield fail(`${message}.`, `Give the user in VALKEY_URL the rights "~${VALKEY_PREFIX}* +@all".`);
    }

    const used = Number(info("used_memory")) / (Number(info("maxmemory")) || Number.POSITIVE_INFINITY);
    if (used >= NEARLY_FULL) {
      const refusesWrites = used >= 1 && info("maxmemory_policy") === "noeviction";
      yield (refusesWrites ? fail : warn)(`It uses ${Math.round(used * 100)}% of its memory.`, "Raise its maxmemory.");
    }
    if (url.protocol === "redis:" && !isLoopback(url.hostname)) {
      const fix = "Switch TLS on, and use rediss://. On a network that only these services share, you may do without.";
      yield warn("The connection is not encrypted.", fix);
    }
  },
};

/** A plain client, because a node's own hides every error and writes a heartbeat. */
async function connect(url: URL, parts: DisposableStack, context: Context): Promise<Redis | Finding> {
  const client = new Redis(url.href, { lazyConnect: true, retryStrategy: null, disconnectTimeout: 100 });
  parts.defer(() => client.disconnect());
  // A failed connect says only that the connection is closed.
  let firstError: unknown;
  client.on("error", (error) => {
    firstError ??= error;
  });
  try {
    await client.connect();
    await client.ping();
    return client;
  } catch (lastError) {
    const error = firstError ?? lastError;
    return fail(`Cannot use Valkey at ${url.host}: ${context.cause(error)}.`, fixFor(messageOf(error)));
  }
}

function fixFor(message: string): string {
  if (/NOAUTH|WRONGPASS|NOPERM/.test(message)) return "Correct the user and password in VALKEY_URL.";
  if (/certificate/.test(message)) {
    return "Use the host name in the server's certificate, and name its authority's file in NODE_EXTRA_CA_CERTS.";
  }
  return REACH;
}

async function* checkCluster(seed: Redis, url: URL, parts: DisposableStack, context: Context): AsyncGenerator<Finding> {
  if (!(await seed.cluster("INFO")).includes("cluster_state:ok")) {
    return yield fail("The cluster is down.", 'Give every slot a working primary: see "valkey-cli --cluster check".');
  }
  const primaries = (await seed.cluster("SLOTS")).map(([, , primary]) => {
    // A lone node may not know its own address.
    const host = String(primary?.[0] || url.hostname);
    return `${/^[^[]*:/.test(host) ? `[${host}]` : host}:${primary?.[1]}`;
  });
  const shards = [...new Set(primaries)].map((host) => connect(Object.assign(new URL(url), { host }), parts, context));
  const failures = (await Promise.all(shards)).filter((shard): shard is Finding => !(shard instanceof Redis));
  const fix = "Let this machine reach every shard at the address that the cluster announces for it.";
  for (const { message } of failures) yield fail(message, fix);
  if (failures.length === 0) yield ok(`The cluster is whole, with ${count(shards.length, "shard")} within reach.`);
}
