import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "../errors/index.ts";
import { tryLock } from "../files/index.ts";

const SPOOL_ID = /^[0-9a-f]{16}$/;
const SEGMENT = /^(\d+)\.segment$/;

/** A file that is finished and not yet shipped. It is one batch, and its name and bytes never change. */
export interface Segment {
  folder: SpoolFolder;
  offset: number;
  size: number;
  /** About when its first record was written. */
  sinceMs: number;
  /** Resolves once it is on the disk. */
  synced?: Promise<void> | undefined;
}

/** One process's spool: a folder with a random name, locked for as long as someone writes or ships it. */
export class SpoolFolder {
  readonly id: string;
  readonly path: string;
  #lock: Disposable;

  static create(root: string): SpoolFolder {
    const id = randomBytes(8).toString("hex");
    // Locked before it gets its real name, or another process could take it for an orphan.
    const draft = join(root, `.${id}`);
    mkdirSync(draft, { recursive: true, mode: 0o700 });
    const lock = tryLock(join(draft, "lock"));
    if (!lock) throw new Error("its file system does not support locks");
    renameSync(draft, join(root, id));
    return new SpoolFolder(root, id, lock);
  }

  /** Locks the folders that nobody holds. */
  static orphans(root: string): SpoolFolder[] {
    return readdirSync(root)
      .filter((name) => SPOOL_ID.test(name))
      .flatMap((id) => {
        try {
          const lock = tryLock(join(root, id, "lock"));
          return lock ? [new SpoolFolder(root, id, lock)] : [];
        } catch (error) {
          // Someone else has just finished with it.
          if (codeOf(error) === "ENOENT") return [];
          throw error;
        }
      });
  }

  private constructor(root: string, id: string, lock: Disposable) {
    this.id = id;
    this.path = join(root, id);
    this.#lock = lock;
  }

  /** Makes the folder again if someone has deleted it, which would otherwise stop all metered requests for good. */
  repair(): void {
    if (existsSync(this.path)) return;
    mkdirSync(this.path, { recursive: true, mode: 0o700 });
    const lock = tryLock(join(this.path, "lock"));
    if (!lock) throw new Error("another process has taken its folder");
    this.#lock[Symbol.dispose]();
    this.#lock = lock;
  }

  pathOf(offset: number): string {
    return join(this.path, `${offset}.segment`);
  }

  /** Oldest first. */
  segments(): Segment[] {
    return readdirSync(this.path)
      .flatMap((name) => SEGMENT.exec(name)?.[1] ?? [])
      .map(Number)
      .sort((a, b) => a - b)
      .map((offset) => {
        const { size, mtimeMs } = statSync(this.pathOf(offset));
        return { folder: this, offset, size, sinceMs: mtimeMs };
      });
  }

  /** Unlocks the folder, and removes it if nothing is left in it. */
  release(): void {
    try {
      if (readdirSync(this.path).every((name) => name === "lock")) rmSync(this.path, { recursive: true });
    } catch {
      // It is gone, or another process is looking at it and will remove it.
    }
    this.#lock[Symbol.dispose]();
  }
}
