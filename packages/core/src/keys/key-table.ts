import { randomInt } from "node:crypto";
import { preloaded, readHex32, readHex128, Uuid } from "../bytes/index.ts";

/** Where each part of a row starts, in 32-bit words. */
const SECRET = 0;
const HAS_SECRET = 4;
const ID = 5;
const ROW = 9;
const PREFIX = "tw_";
const LENGTH = PREFIX.length + 32;
/** Callers cannot know it, so they cannot choose where in the index a search goes. */
const SEED = randomInt(2 ** 31);

const wanted = new Int32Array(4);

/**
 * Gives each key a slot, and finds it again by a secret that has been checked once. Among very many keys, each object
 * that a request reads is a wait for main memory. A Map of strings would be five of those, and this is two.
 */
export class KeyTable {
  #rows = new Int32Array(64 * ROW);
  #size = 0;
  /** An open-addressed hash table of slot + 1, at most half full. A forgotten secret's cell stays until it is rebuilt. */
  #index = new Int32Array(64);
  #cellsUsed = 0;

  /** Slots count up from 0, and last for ever, as keys do. */
  add(id: Uuid): number {
    if (this.#size * ROW === this.#rows.length) {
      const rows = new Int32Array(2 * this.#rows.length);
      rows.set(this.#rows);
      this.#rows = rows;
    }
    id.copyTo(this.#rows, this.#size * ROW + ID);
    return this.#size++;
  }

  idOf(slot: number): Uuid {
    return new Uuid(this.#rows, slot * ROW + ID);
  }

  find(secret: string): number | undefined {
    if (!read(secret)) return undefined;
    const [index, rows] = [this.#index, this.#rows];
    for (let cell = hashOf(wanted[0] as number); ; cell++) {
      const slot = (index[cell & (index.length - 1)] as number) - 1;
      if (slot < 0) return undefined;
      // Without an early exit, the time taken says nothing about how much of a guess was right.
      let differences = (rows[slot * ROW + HAS_SECRET] as number) ^ 1;
      for (let n = 0; n < 4; n++) differences |= (rows[slot * ROW + SECRET + n] as number) ^ (wanted[n] as number);
      if (differences === 0) return slot;
    }
  }

  /** Gives the slots that most of the secrets will turn out to have, and 0 for the rest. It proves nothing. */
  preload(secrets: readonly string[]): number[] {
    const [index, rows] = [this.#index, this.#rows];
    const cells = secrets.map((secret) => (secret.length === LENGTH ? hashOf(readHex32(secret, PREFIX.length)) : 0));
    const slots = cells.map((cell) => Math.max(0, (index[cell & (index.length - 1)] as number) - 1));
    let sum = 0;
    for (const slot of slots) sum ^= (rows[slot * ROW] as number) ^ (rows[slot * ROW + ROW - 1] as number);
    preloaded(sum);
    return slots;
  }

  /** Only a secret of the form that `generateSecret` makes is kept. */
  remember(slot: number, secret: string): void {
    if (!read(secret)) return;
    this.#rows.set(wanted, slot * ROW + SECRET);
    this.#rows[slot * ROW + HAS_SECRET] = 1;
    this.#enter(slot);
    if (2 * this.#cellsUsed > this.#index.length) this.#rebuildIndex();
  }

  forget(slot: number): void {
    this.#rows.fill(0, slot * ROW + SECRET, slot * ROW + ID);
  }

  #enter(slot: number): void {
    const index = this.#index;
    const mask = index.length - 1;
    let cell = hashOf(this.#rows[slot * ROW + SECRET] as number) & mask;
    while (index[cell] !== 0 && index[cell] !== slot + 1) cell = (cell + 1) & mask;
    if (index[cell] === 0) this.#cellsUsed++;
    index[cell] = slot + 1;
  }

  #rebuildIndex(): void {
    const slots: number[] = [];
    for (let slot = 0; slot < this.#size; slot++) if (this.#rows[slot * ROW + HAS_SECRET]) slots.push(slot);
    this.#index = new Int32Array(2 ** Math.ceil(Math.log2(Math.max(64, 3 * slots.length))));
    this.#cellsUsed = 0;
    for (const slot of slots) this.#enter(slot);
  }
}

function read(secret: string): boolean {
  return secret.length === LENGTH && secret.startsWith(PREFIX) && readHex128(secret, PREFIX.length, wanted);
}

/** Secrets are random, so their first word spreads them well enough. */
function hashOf(word: number): number {
  const mixed = Math.imul(word ^ SEED, 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}
