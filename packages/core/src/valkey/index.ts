import { createHash } from "node:crypto";
import { Cluster, Redis, type RedisOptions } from "ioredis";
import type { Cancel, Clock } from "../clock/index.ts";
import type { Settings } from "../config/index.ts";
import { messageOf } from "../errors/index.ts";
import type { Logger } from "../telemetry/index.ts";

const HEARTBEAT_MS = 1000;

export interface Script {
  lua: string;
  sha: string;
}

export function script(lua: string): Script {
  return { lua, sha: createHash("sha1").update(lua).digest("hex") };
}

type ValkeySettings = Pick<Settings, "VALKEY_URL" | "VALKEY_PREFIX" | "VALKEY_TIMEOUT_MS"> &
  Partial<Pick<Settings, "VALKEY_MODE">>;
type Client = Redis | Cluster;

const retryMs = (attempt: number): number => Math.min(attempt * 100, 1000);

function clientFor(url: string, settings: ValkeySettings): Client {
  const shared = { keyPrefix: settings.VALKEY_PREFIX, lazyConnect: true, enableOfflineQueue: false };
  const connection = {
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    commandTimeout: settings.VALKEY_TIMEOUT_MS,
    connectTimeout: 2000,
    socketTimeout: settings.VALKEY_TIMEOUT_MS + 3000,
    disconnectTimeout: 100,
  } satisfies RedisOptions;
  if (settings.VALKEY_MODE !== "cluster") {
    // After a failover the old primary keeps its connections, as a replica. Only a new one finds its successor.
    const reconnectOnError = ({ message }: Error): boolean => message.includes("READONLY");
    return new Redis(url, { ...shared, ...connection, retryStrategy: retryMs, reconnectOnError });
  }

  const { protocol, hostname, port, username, password } = new URL(url);
  const login = { username: decodeURIComponent(username), password: decodeURIComponent(password) };
  return new Cluster([{ host: hostname.replace(/^\[|\]$/g, ""), port: Number(port || 6379) }], {
    ...shared,
    redisOptions: { ...connection, ...login, ...(protocol === "rediss:" && { tls: {} }) },
    // A certificate is for a name, so the name must reach the socket rather than its address.
    dnsLookup: (name, answer) => answer(null, name),
    clusterRetryStrategy: retryMs,
    slotsRefreshInterval: 5000,
    // A moved slot is followed. A shard that is down is not waited for.
    maxRedirections: 3,
    retryDelayOnFailover: 0,
    retryDelayOnClusterDown: 0,
  });
}

/**
 * Valkey holds only what can be rebuilt, so no call to it throws, queues or is retried. While it is down, or was
 * never configured, every call answers undefined at once, and the caller carries on from memory.
 */
export class Valkey {
  /** Whether one script may take any keys. In a cluster, they must all have the same `{tag}`. */
  mixesSlots = false;
  readonly #client: Client | undefined;
  readonly #log: Logger;
  #up: boolean | undefined;
  #stopHeartbeat: Cancel | undefined;

  static async open(settings: ValkeySettings, clock: Clock, log: Logger): Promise<Valkey> {
    const valkey = new Valkey(settings, log);
    if (valkey.#client) {
      await valkey.#client.connect().catch(() => {});
      await valkey.#beat();
      valkey.#stopHeartbeat = clock.every(HEARTBEAT_MS, () => void valkey.#beat());
    }
    return valkey;
  }

  private constructor(settings: ValkeySettings, log: Logger) {
    this.#log = log;
    if (settings.VALKEY_URL === undefined) return;
    this.#client = clientFor(settings.VALKEY_URL, settings);
    this.#client.on("error", (error) => this.#fail(error));
    this.#client.on("close", () => this.#fail("Connection closed"));
  }

  get up(): boolean {
    return this.#up === true;
  }

  set timeoutMs(commandTimeout: number) {
    const client = this.#client;
    const all =
      client instanceof Cluster
        ? [client.options.redisOptions, ...client.nodes().map((node) => node.options)]
        : [client?.options];
    for (const options of all) if (options) options.commandTimeout = commandTimeout;
  }

  get status(): "up" | "down" | "not_configured" {
    if (!this.#client) return "not_configured";
    return this.up ? "up" : "down";
  }

  async call<T>(command: (client: Client) => Promise<T>): Promise<T | undefined> {
    if (!this.#client || !this.#up) return undefined;
    try {
      this.#gatherWrites();
      return await command(this.#client);
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  run<T>({ lua, sha }: Script, keys: string[], args: (string | number)[]): Promise<T | undefined> {
    return this.call(async (client) => {
      try {
        return (await client.evalsha(sha, keys.length, ...keys, ...args)) as T;
      } catch (error) {
        if (!messageOf(error).startsWith("NOSCRIPT")) throw error;
        return (await client.eval(lua, keys.length, ...keys, ...args)) as T;
      }
    });
  }

  close(): void {
    this.#up = false;
    this.#stopHeartbeat?.();
    this.#client?.disconnect();
  }

  /** Calls that are made together leave together, which costs far less than a system call each. */
  #gatherWrites(): void {
    const socket = this.#client instanceof Redis ? this.#client.stream : undefined;
    if (!socket || socket.writableCorked > 0) return;
    socket.cork();
    process.nextTick(() => socket.uncork());
  }

  /** A write rather than a ping: a server that is full or read-only is no use to us either. */
  async #beat(): Promise<void> {
    try {
      await this.#client?.set("heartbeat", 1, "EX", 10);
      if (!this.#up) this.mixesSlots = await this.#tryMixingSlots();
      if (this.#up === false) this.#log.info("Valkey is back");
      this.#up = true;
    } catch (error) {
      this.#fail(error);
    }
  }

  /** The server is asked, since a cluster behind one address can pass for a single node. */
  async #tryMixingSlots(): Promise<boolean> {
    try {
      return (await this.#client?.eval("return 1", 2, "one", "another")) === 1;
    } catch (error) {
      if (messageOf(error).startsWith("CROSSSLOT")) return false;
      throw error;
    }
  }

  #fail(error: unknown): void {
    if (this.#up !== false) this.#log.warn({ cause: messageOf(error) }, "Valkey is down; limiting from memory");
    this.#up = false;
  }
}
