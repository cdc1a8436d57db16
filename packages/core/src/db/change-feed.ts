import pg from "pg";
import type { Cancel, Clock } from "../clock/index.ts";
import { messageOf } from "../errors/index.ts";
import type { Logger } from "../telemetry/index.ts";
import { connectionOptions } from "./database.ts";

/** The kinds of data whose triggers call `announce_change`. */
export type Topic =
  | "alerts"
  | "analyses"
  | "candles"
  | "figures"
  | "jobs"
  | "keys"
  | "logins"
  | "mail"
  | "market"
  | "newsletters"
  | "parameters"
  | "signal_events"
  | "signals"
  | "stats"
  | "webhook_outbox"
  | "webhooks";

const HEARTBEAT_MS = 1000;
const HEARTBEAT_TIMEOUT_MS = 3000;

interface Follower {
  topic: Topic;
  reload: () => Promise<void>;
  running?: Promise<void> | undefined;
  /** A change may have come since the last reload began. */
  behind: boolean;
  /** Settled by the next reload to begin. */
  next?: PromiseWithResolvers<void> | undefined;
}

/**
 * Keeps in-memory copies of tables current. A follower reloads when Postgres announces a change, after every
 * reconnect, and every 30 s in case a pooler swallows announcements. Its heartbeat is also Postgres's health check.
 */
export class ChangeFeed {
  pollMs = 30_000;
  readonly #url: string;
  readonly #log: Logger;
  readonly #followers: Follower[] = [];
  readonly #stopBeating: Cancel;
  #client: pg.Client | undefined;
  #beating = false;
  #closed = false;

  static async open(url: string, clock: Clock, log: Logger): Promise<ChangeFeed> {
    const feed = new ChangeFeed(url, clock, log);
    try {
      await feed.#connect();
    } catch (error) {
      await feed.close();
      throw error;
    }
    return feed;
  }

  private constructor(url: string, clock: Clock, log: Logger) {
    this.#url = url;
    this.#log = log;
    this.#beating = true;
    let beats = 0;
    this.#stopBeating = clock.every(HEARTBEAT_MS, () => {
      void this.#beat();
      this.#poll(++beats);
    });
  }

  get connected(): boolean {
    return this.#client !== undefined;
  }

  /** Runs `reload` now and after each change, never twice at once. Rejects if this first run fails. */
  follow(topic: Topic, reload: () => Promise<void>): Promise<void> {
    const follower: Follower = { topic, reload, behind: false };
    this.#followers.push(follower);
    return this.#catchUp(follower);
  }

  /** Reloads a topic's followers without waiting for an announcement. */
  async refresh(topic: Topic): Promise<void> {
    await Promise.all(this.#following(topic).map((follower) => this.#catchUp(follower)));
  }

  /** The reload of `topic` that is under way, if any. */
  pending(topic: Topic): Promise<void> | undefined {
    return this.#followers.find((follower) => follower.topic === topic && follower.running)?.running;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#stopBeating();
    this.#drop();
    await Promise.allSettled(this.#followers.map((follower) => follower.running));
  }

  #following(topic?: string): Follower[] {
    return this.#followers.filter((follower) => topic === undefined || follower.topic === topic);
  }

  #announce(topic?: string): void {
    for (const follower of this.#following(topic)) this.#catchUpInBackground(follower);
  }

  /** Each follower has a beat of its own. All at once, they would fill the pool with connections that then lie idle. */
  #poll(beat: number): void {
    const period = Math.ceil(this.pollMs / HEARTBEAT_MS);
    for (const [place, follower] of this.#followers.entries()) {
      if ((beat + place) % period === 0) this.#catchUpInBackground(follower);
    }
  }

  #catchUpInBackground(follower: Follower): void {
    if (!this.connected) return;
    this.#catchUp(follower).catch((error: unknown) => {
      this.#log.warn({ topic: follower.topic, cause: messageOf(error) }, "Could not reload; will try again");
    });
  }

  /** Waits for one reload that begins after this call, and not for a lull, which steady changes would never give. */
  #catchUp(follower: Follower): Promise<void> {
    follower.behind = true;
    follower.next ??= Promise.withResolvers();
    follower.running ??= Promise.resolve().then(() => this.#reloadWhileAsked(follower));
    return follower.next.promise;
  }

  async #reloadWhileAsked(follower: Follower): Promise<void> {
    for (let turn = follower.next; turn; turn = follower.next) {
      follower.next = undefined;
      follower.behind = false;
      try {
        if (!this.#closed) await follower.reload();
        this.#log.debug({ topic: follower.topic }, "Reloaded");
        turn.resolve();
      } catch (error) {
        follower.behind = true;
        turn.reject(error);
      }
    }
    // In the same step as the last look at `next`, so that no change can fall between the two.
    follower.running = undefined;
  }

  async #connect(): Promise<void> {
    const client = new pg.Client({ ...connectionOptions(this.#url), query_timeout: HEARTBEAT_TIMEOUT_MS });
    client.on("notification", ({ payload }) => this.#announce(payload));
    client.on("error", (error) => this.#lose(client, error));
    try {
      await client.connect();
      await client.query("LISTEN tickwell_changes");
      this.#client = client;
    } catch (error) {
      client.connection.stream.destroy();
      throw error;
    } finally {
      this.#beating = false;
    }
    if (this.#closed) this.#drop();
  }

  async #beat(): Promise<void> {
    if (this.#beating) return;
    this.#beating = true;
    const client = this.#client;
    try {
      if (client) {
        await client.query("SELECT 1");
        for (const follower of this.#followers) if (follower.behind) this.#catchUpInBackground(follower);
      } else {
        await this.#connect();
        this.#log.info("Postgres is back");
        this.#announce();
      }
    } catch (error) {
      if (client) this.#lose(client, error);
    } finally {
      this.#beating = false;
    }
  }

  #lose(client: pg.Client, error: unknown): void {
    if (client !== this.#client) return;
    this.#log.warn({ cause: messageOf(error) }, "Lost Postgres; serving from memory");
    this.#drop();
  }

  /** A polite goodbye would wait for ever on a server that has hung. */
  #drop(): void {
    this.#client?.connection.stream.destroy();
    this.#client = undefined;
  }
}
