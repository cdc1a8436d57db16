import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";

export const QUEUE_NAMES = ["usage", "usage-dead"] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

/** All that is kept of a message besides its body. */
export interface Stored {
  id: string;
  queue: QueueName;
  sequence: number;
  sentAtMs: number;
  bytes: number;
}

/** Only `write` is asynchronous, so nothing can come between choosing a message and handing it out. */
export interface Storage {
  /** What an earlier run left, oldest first. */
  load(): Stored[];
  write(message: Stored, body: string): Promise<void>;
  /** Undefined if someone has removed the message's file. */
  read(message: Stored): string | undefined;
  move(message: Stored, queue: QueueName): void;
  remove(message: Stored): void;
}

export function memoryStorage(): Storage {
  const bodies = new Map<string, string>();
  return {
    load: () => [],
    write: async ({ id }, body) => void bodies.set(id, body),
    read: ({ id }) => bodies.get(id),
    move() {},
    remove: ({ id }) => void bodies.delete(id),
  };
}

const FILE_NAME = /^(\d+)_(\d+)_([0-9a-f-]{36})\.message(\.partial)?$/;

/** A folder for each queue and a file for each body. Moves and removals are not synced: losing one only repeats a delivery. */
export function fileStorage(directory: string): Storage {
  for (const queue of QUEUE_NAMES) mkdirSync(join(directory, queue), { recursive: true, mode: 0o700 });
  const pathOf = ({ queue, sequence, sentAtMs, id }: Stored) =>
    join(directory, queue, `${sequence}_${sentAtMs}_${id}.message`);

  return {
    load() {
      const found: Stored[] = [];
      for (const queue of QUEUE_NAMES) {
        for (const name of readdirSync(join(directory, queue))) {
          const [, sequence, sentAtMs, id, partial] = FILE_NAME.exec(name) ?? [];
          if (!id) continue;
          const path = join(directory, queue, name);
          // Its sender never got an answer, and still has the message.
          if (partial) rmSync(path);
          else
            found.push({
              id,
              queue,
              sequence: Number(sequence),
              sentAtMs: Number(sentAtMs),
              bytes: statSync(path).size,
            });
        }
      }
      return found.sort((a, b) => a.sequence - b.sequence);
    },
    async write(message, body) {
      const path = pathOf(message);
      const partial = `${path}.partial`;
      try {
        await writeFile(partial, body, { flush: true, mode: 0o600 });
        await rename(partial, path);
        await using folder = await open(join(directory, message.queue));
        await folder.sync();
      } catch (error) {
        await Promise.allSettled([rm(partial), rm(path)]);
        throw error;
      }
    },
    read: (message) => unlessMissing(() => readFileSync(pathOf(message), "utf8")),
    move: (message, queue) => unlessMissing(() => renameSync(pathOf(message), pathOf({ ...message, queue }))),
    remove: (message) => rmSync(pathOf(message), { force: true }),
  };
}

function unlessMissing<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    return undefined;
  }
}
