import { randomBytes } from "node:crypto";
import type { Clock } from "@tickwell/core/clock";
import { type FieldsOf, ID_PREFIXES, type Kind, type Stored, type StripeEvent } from "./objects.ts";
import { invalid, missing } from "./refusal.ts";
import type { Delivery, Replay, Storage } from "./storage.ts";

/** From here on every change is refused. */
const MAX_OBJECTS = 20_000;

export function newId(prefix: string): string {
  return `${prefix}_${randomBytes(16).toString("hex")}`;
}

/** Everything that the one Stripe account holds. */
export class Store {
  readonly clock: Clock;
  readonly events: StripeEvent[];
  readonly replays: Replay[];
  deliveries: Delivery[];
  /** Where the stand-in listens. No stored object holds it, since the port can change. */
  origin = "";
  afterChange = () => {};
  readonly #objects: Map<string, Stored>;
  readonly #storage: Storage;

  constructor(storage: Storage, clock: Clock) {
    const { objects, events, deliveries, replays } = storage.load();
    this.clock = clock;
    this.events = events;
    this.replays = replays;
    this.deliveries = deliveries;
    this.#objects = new Map(objects.map((object) => [object.id, object]));
    this.#storage = storage;
  }

  /** Unix time in seconds. */
  now(): number {
    return Math.floor(this.clock.now() / 1000);
  }

  add<K extends Kind>(kind: K, fields: FieldsOf<K>, id = newId(ID_PREFIXES[kind])): Stored<K> {
    this.#objects.set(id, { id, object: kind, created: this.now(), livemode: false, ...fields } as unknown as Stored);
    return this.get(kind, id);
  }

  find(id: string): Stored | undefined {
    return this.#objects.get(id);
  }

  /** `param` names the parameter that the id came in, if it did. */
  get<K extends Kind>(kind: K, id: string, param?: string): Stored<K> {
    const object = this.find(id);
    if (object?.object !== kind) throw missing(kind, id, param);
    return object as unknown as Stored<K>;
  }

  /** Oldest first. */
  all<K extends Kind>(kind: K): Stored<K>[] {
    return [...this.#objects.values()].filter(({ object }) => object === kind) as unknown as Stored<K>[];
  }

  /** Forgets the oldest of `objects`. */
  keepNewest(count: number, objects: Stored[]): void {
    for (const { id } of objects.slice(0, -count)) this.#objects.delete(id);
  }

  /** Runs `work`, which refuses before it alters anything, and saves the outcome. */
  change<T>(work: () => T): T {
    if (this.#objects.size >= MAX_OBJECTS) {
      throw invalid(`The Stripe stand-in is full at ${MAX_OBJECTS} objects. Delete its stripe.json to start afresh.`);
    }
    const result = work();
    this.save();
    this.afterChange();
    return result;
  }

  save(): void {
    const { events, deliveries, replays } = this;
    this.#storage.save({ objects: [...this.#objects.values()], events, deliveries, replays });
  }
}
