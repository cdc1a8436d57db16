const DIGITS = Int8Array.from({ length: 128 }, (_, code) => "0123456789abcdef".indexOf(String.fromCharCode(code)));

/** Reads 8 lower-case hex digits. Anything else gives some other number. */
export function readHex32(text: string, start: number): number {
  let word = 0;
  for (let at = start; at < start + 8; at++) word = (word << 4) | (DIGITS[text.charCodeAt(at)] ?? -1);
  return word;
}

/** Reads 32 lower-case hex digits into four words. False if there are not that many at `start`. */
export function readHex128(text: string, start: number, words: Int32Array): boolean {
  if (text.length < start + 32) return false;
  let faults = 0;
  for (let n = 0, at = start; n < 4; n++) {
    let word = 0;
    for (const end = at + 8; at < end; at++) {
      const digit = DIGITS[text.charCodeAt(at)] ?? -1;
      faults |= digit;
      word = (word << 4) | digit;
    }
    words[n] = word;
  }
  return faults >= 0;
}

const scratch = Buffer.alloc(16);
const scratchView = new DataView(scratch.buffer);
const parsed = new Int32Array(4);

/** A UUID as four 32-bit words, so that it can be kept in a typed array and spooled without reading a string. */
export class Uuid {
  readonly #a: number;
  readonly #b: number;
  readonly #c: number;
  readonly #d: number;

  static parse(text: string): Uuid {
    if (text.length !== 36 || !readHex128(text.replaceAll("-", ""), 0, parsed)) throw new Error(`${text} is no UUID`);
    return new Uuid(parsed, 0);
  }

  /** The text of the 16 bytes at `start`. */
  static textAt(bytes: Buffer, start: number): string {
    const hex = bytes.toString("hex", start, start + 16);
    return [hex.slice(0, 8), hex.slice(8, 12), hex.slice(12, 16), hex.slice(16, 20), hex.slice(20)].join("-");
  }

  constructor(words: Int32Array, at: number) {
    this.#a = words[at] as number;
    this.#b = words[at + 1] as number;
    this.#c = words[at + 2] as number;
    this.#d = words[at + 3] as number;
  }

  /** Its last bits, which are random in every version that Postgres makes. */
  get hash(): number {
    return this.#d;
  }

  isAt(words: Int32Array, at: number): boolean {
    return words[at] === this.#a && words[at + 1] === this.#b && words[at + 2] === this.#c && words[at + 3] === this.#d;
  }

  copyTo(words: Int32Array, at: number): void {
    words[at] = this.#a;
    words[at + 1] = this.#b;
    words[at + 2] = this.#c;
    words[at + 3] = this.#d;
  }

  /** Returns where its 16 bytes end. */
  write(bytes: DataView, start: number): number {
    bytes.setInt32(start, this.#a);
    bytes.setInt32(start + 4, this.#b);
    bytes.setInt32(start + 8, this.#c);
    bytes.setInt32(start + 12, this.#d);
    return start + 16;
  }

  toString(): string {
    this.write(scratchView, 0);
    return Uuid.textAt(scratch, 0);
  }
}
