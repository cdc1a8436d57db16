import { closeSync, fdatasync, ftruncateSync, openSync, writeSync } from "node:fs";
import { open } from "node:fs/promises";
import { promisify } from "node:util";
import { encodeHeader, type SegmentHeader } from "../usage/index.ts";
import type { Segment, SpoolFolder } from "./spool-folder.ts";

const datasync = promisify(fdatasync);

/** The file that a spool is appending to. It is created with its first frame. */
export class OpenSegment {
  readonly sinceMs: number;
  size = 0;
  readonly #folder: SpoolFolder;
  readonly #header: SegmentHeader;
  #fd: number | undefined;
  #syncedSize = 0;
  #syncing: Promise<void> = Promise.resolve();

  constructor(folder: SpoolFolder, header: SegmentHeader, sinceMs: number) {
    this.#folder = folder;
    this.#header = header;
    this.sinceMs = sinceMs;
  }

  /** Hands the frame to the operating system, whole or not at all. */
  append(frame: Buffer): void {
    const bytes = this.size === 0 ? Buffer.concat([encodeHeader(this.#header), frame]) : frame;
    if (this.#fd === undefined) this.#folder.repair();
    const fd = this.#fd ?? openSync(this.#folder.pathOf(this.#header.offset), "w", 0o600);
    this.#fd = fd;
    try {
      // A short write means a full disk. The next one then says so.
      for (let done = 0; done < bytes.length;)
        done += writeSync(fd, bytes, done, bytes.length - done, this.size + done);
    } catch (error) {
      // If even this fails, whatever part was written is read as a torn write.
      try {
        ftruncateSync(fd, this.size);
      } catch {}
      throw error;
    }
    this.size += bytes.length;
  }

  /** Takes what has been appended from the operating system to the disk, off the event loop. */
  sync(): Promise<void> {
    const fd = this.#fd;
    if (fd === undefined || this.#syncedSize === this.size) return this.#syncing;
    const isNewFile = this.#syncedSize === 0;
    this.#syncedSize = this.size;
    const run = async (): Promise<void> => {
      await datasync(fd);
      if (!isNewFile) return;
      await using folder = await open(this.#folder.path);
      await folder.sync();
    };
    this.#syncing = this.#syncing.then(run, run);
    return this.#syncing;
  }

  /** Undefined if nothing was ever written. A failed sync is reported, but what can be read is still shipped. */
  seal(onSyncError: (error: unknown) => void): Segment | undefined {
    const fd = this.#fd;
    const synced = this.sync()
      .catch(onSyncError)
      .then(() => fd === undefined || closeSync(fd))
      .then(() => {}, onSyncError);
    const { offset } = this.#header;
    return this.size === 0
      ? undefined
      : { folder: this.#folder, offset, size: this.size, sinceMs: this.sinceMs, synced };
  }
}
