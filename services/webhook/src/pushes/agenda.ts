import type { Health, Link } from "./health.ts";

const PER_TURN = { open: 100, closed: 4 };
const SILENT_PER_AGENDA = 4;

export interface Entry {
  id: string;
  dueMs: number;
  link: Link;
  health: Pick<Health, "failures" | "triedAtMs">;
}

/**
 * The pushes of the next moment, in the order to start them. One on an open connection is cheap, and a TLS handshake
 * costs some twenty times as much. So a turn of the event loop starts only a few handshakes, and endpoints that do not
 * answer share a small, fixed number. Neither a cold start nor any number of dead receivers can make the others late.
 */
export class Agenda {
  /** Each has its soonest last. */
  readonly #queues: Record<Link, Entry[]>;

  constructor(entries: Entry[], nowMs: number) {
    const { open = [], closed = [], silent = [] } = Object.groupBy(entries, ({ link }) => link);
    for (const queue of [open, closed]) queue.sort((a, b) => b.dueMs - a.dueMs);
    // One that has only just failed is the likeliest to answer again.
    const worthiest = silent
      .filter(({ dueMs }) => dueMs <= nowMs)
      .sort(({ health: a }, { health: b }) => a.failures - b.failures || a.triedAtMs - b.triedAtMs);
    this.#queues = { open, closed, silent: worthiest.slice(0, SILENT_PER_AGENDA) };
  }

  /** Those to start in this turn. */
  take(nowMs: number): Entry[] {
    const taken = this.#queues.silent.splice(0);
    for (const link of ["open", "closed"] as const) {
      const queue = this.#queues[link];
      const count = Math.min(dueIn(queue, nowMs), PER_TURN[link]);
      taken.push(...queue.splice(queue.length - count).reverse());
    }
    return taken;
  }

  /** How many are due and must wait for another turn. */
  backlogAt(nowMs: number): number {
    return dueIn(this.#queues.open, nowMs) + dueIn(this.#queues.closed, nowMs);
  }
}

function dueIn(queue: Entry[], nowMs: number): number {
  const first = queue.findIndex(({ dueMs }) => dueMs <= nowMs);
  return first === -1 ? 0 : queue.length - first;
}
