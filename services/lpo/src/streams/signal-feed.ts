import { setImmediate as nextTurn } from "node:timers/promises";
import { type Confidence, confidencesUpTo } from "@tickwell/core/channels";
import type { Row } from "@tickwell/core/db";
import type { StreamTransport } from "@tickwell/core/usage";
import type { StreamDependencies } from "./dependencies.ts";
import { WRITES_PER_TURN } from "./hub.ts";
import type { Link } from "./link.ts";

/** Together they fit in what a stream may leave unread. Past this many, the oldest are not repeated. */
const MAX_RECENT = 200;

export interface SignalListener {
  /** The feed's own mark: the least confidence that it wants. */
  signalFilter: Confidence | undefined;
  /** It must not throw. */
  sendSignals(framed: (link: Link) => Buffer): void;
}

interface Event {
  message: string;
  passes: Confidence[];
  staleAtMs: number;
  frames: Partial<Record<StreamTransport, Buffer>>;
}

/** Hands the market service's signals to the streams that ask for them. It shares nothing with the hub of prices. */
export class SignalFeed {
  readonly #dependencies: Pick<StreamDependencies, "db" | "clock">;
  readonly #listeners = new Set<SignalListener>();
  #recent: Event[] = [];
  #lastId = 0;

  static async open(dependencies: Pick<StreamDependencies, "db" | "clock" | "changes">): Promise<SignalFeed> {
    const feed = new SignalFeed(dependencies);
    await dependencies.changes.follow("signal_events", () => feed.#readNews());
    return feed;
  }

  private constructor(dependencies: Pick<StreamDependencies, "db" | "clock">) {
    this.#dependencies = dependencies;
  }

  /** What is not yet stale comes first, so that a client which reconnects has missed nothing. */
  listen(listener: SignalListener, filter: Confidence): void {
    listener.signalFilter = filter;
    this.#listeners.add(listener);
    this.#send(listener, this.#recent);
  }

  leave(listener: SignalListener): void {
    listener.signalFilter = undefined;
    this.#listeners.delete(listener);
  }

  async #readNews(): Promise<void> {
    const { db, clock } = this.#dependencies;
    const rows = await db
      .selectFrom("signal_events")
      .selectAll()
      .where("id", ">", this.#lastId)
      .where("stale_at", ">", new Date(clock.now()))
      .orderBy("id", "desc")
      .limit(MAX_RECENT)
      .execute();
    if (!rows[0]) return;
    this.#lastId = rows[0].id;
    const news = rows.reverse().map(eventOf);
    this.#recent = [...this.#recent, ...news].slice(-MAX_RECENT);
    for (const [place, listener] of [...this.#listeners].entries()) {
      if (place > 0 && place % WRITES_PER_TURN === 0) await nextTurn();
      this.#send(listener, news);
    }
  }

  #send(listener: SignalListener, events: Event[]): void {
    const [filter, nowMs] = [listener.signalFilter, this.#dependencies.clock.now()];
    const wanted = events.filter(({ passes, staleAtMs }) => filter && passes.includes(filter) && nowMs < staleAtMs);
    if (wanted.length > 0) listener.sendSignals((link) => Buffer.concat(wanted.map((event) => frameOf(event, link))));
  }
}

/** Once for each transport. */
function frameOf({ frames, message }: Event, link: Link): Buffer {
  const frame = frames[link.transport] ?? link.frame(message);
  frames[link.transport] = frame;
  return frame;
}

function eventOf({ type, confidence, data, created_at, stale_at }: Row<"signal_events">): Event {
  const message = `{"type":"${type}","timestamp":"${created_at.toISOString()}","data":${data}}`;
  return { message, passes: confidencesUpTo(confidence), staleAtMs: stale_at.getTime(), frames: {} };
}
