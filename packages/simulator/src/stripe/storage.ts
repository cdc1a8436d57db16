import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Stored, StripeEvent } from "./objects.ts";

export interface Delivery {
  event: string;
  endpoint: string;
  attempts: number;
  dueAtMs: number;
}

/** The answer to a request with an idempotency key. Its hosted URLs begin with `origin`. */
export interface Replay {
  key: string;
  request: string;
  answer: string;
  origin: string;
}

/** Each list is oldest first. */
interface State {
  objects: Stored[];
  events: StripeEvent[];
  deliveries: Delivery[];
  replays: Replay[];
}

export interface Storage {
  load(): State;
  save(state: State): void;
}

export function memoryStorage(): Storage {
  return { load: () => ({ objects: [], events: [], deliveries: [], replays: [] }), save() {} };
}

/** One file, replaced whole, so that a change and its events are kept together or not at all. */
export function fileStorage(directory: string): Storage {
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  const path = join(directory, "stripe.json");
  return {
    load() {
      const empty = memoryStorage().load();
      if (!existsSync(path)) return empty;
      const state = parse(readFileSync(path, "utf8"));
      if (Object.keys(empty).every((name) => Array.isArray(state?.[name]))) return state as unknown as State;
      throw new Error(`${path} is damaged. Restore it, or delete it to start the Stripe stand-in afresh.`);
    },
    save(state) {
      writeFileSync(`${path}.partial`, JSON.stringify(state), { flush: true, mode: 0o600 });
      renameSync(`${path}.partial`, path);
    },
  };
}

function parse(json: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
