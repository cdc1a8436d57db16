// Nearly every datagram is `{"api_key":…,"asset":…,"id":N}`, and differs from an earlier one only in its id. Making and
// hashing its strings would cost more than finding its price, so it is known by its bytes instead.

const OPENING = /^\{"api_key": ?"(\w+)", ?"asset": ?"([\w-]+)"(, ?"id": ?|\}\n?)$/;
const MAX_OPENING_BYTES = 96;
const MAX_ID_DIGITS = 15;
/** Each opening has a pair of places. If both are taken, it pushes out one of them, by turns. */
const PLACES = 4096;
const [NEWLINE, ZERO, NINE, BRACE] = [10, 48, 57, 125];

type UsualRequest = { api_key: string; asset: string };

/** Gives what `JSON.parse` would, for the datagrams that it knows how to read. */
export class UsualRequests {
  /** Of the last one that `read` knew. */
  id: number | undefined;
  readonly #openings = new DataView(new ArrayBuffer(PLACES * MAX_OPENING_BYTES));
  readonly #sizes = new Uint8Array(PLACES);
  readonly #requests = new Array<(UsualRequest & { takesId: boolean }) | undefined>(PLACES).fill(undefined);
  #misses = 0;

  /** Undefined for any other form. The result is shared, and must not be changed. */
  read(bytes: DataView, start: number, end: number): UsualRequest | undefined {
    const brace = end > start && bytes.getUint8(end - 1) === NEWLINE ? end - 2 : end - 1;
    if (brace < start || bytes.getUint8(brace) !== BRACE) return undefined;
    let digit = brace;
    let id = 0;
    for (let worth = 1; digit > start; digit--, worth *= 10) {
      const byte = bytes.getUint8(digit - 1);
      if (byte < ZERO || byte > NINE) break;
      id += worth * (byte - ZERO);
    }
    const digits = brace - digit;
    if (digits > MAX_ID_DIGITS || (digits > 1 && bytes.getUint8(digit) === ZERO)) return undefined;
    const size = (digits > 0 ? digit : end) - start;
    if (size < 4 || size > MAX_OPENING_BYTES) return undefined;

    // Four bytes at a time. The last four may overlap those before.
    const last = size - 4;
    let hash = bytes.getInt32(start + last, true);
    for (let at = 0; at < last; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) ^ bytes.getInt32(start + at, true);
    let place = (Math.imul(hash ^ (hash >>> 15), 0x297a2d39) >>> 16) % PLACES;
    if (!this.#holds(place, bytes, start, size)) {
      place ^= 1;
      if (!this.#holds(place, bytes, start, size)) {
        place ^= this.#sizes[place ^ 1] === 0 ? 1 : this.#misses++ & 1;
        if (!this.#learn(place, Buffer.from(bytes.buffer, bytes.byteOffset + start, size))) return undefined;
      }
    }

    const request = this.#requests[place];
    this.id = digits > 0 ? id : undefined;
    return request?.takesId === digits > 0 ? request : undefined;
  }

  #holds(place: number, bytes: DataView, start: number, size: number): boolean {
    if (this.#sizes[place] !== size) return false;
    const openings = this.#openings;
    const held = place * MAX_OPENING_BYTES;
    const last = size - 4;
    let difference = openings.getInt32(held + last, true) ^ bytes.getInt32(start + last, true);
    for (let at = 0; at < last; at += 4)
      difference |= openings.getInt32(held + at, true) ^ bytes.getInt32(start + at, true);
    return difference === 0;
  }

  #learn(place: number, opening: Buffer): boolean {
    const [, secret, asset, ending] = OPENING.exec(opening.toString("latin1")) ?? [];
    if (!secret || !asset || !ending) return false;
    // A string of its own, since V8 compares a slice of another one far more slowly.
    const at = opening.indexOf(secret, '{"api_key":'.length, "latin1");
    const api_key = opening.toString("latin1", at, at + secret.length);
    this.#requests[place] = { api_key, asset, takesId: ending.startsWith(",") };
    this.#sizes[place] = opening.length;
    opening.copy(new Uint8Array(this.#openings.buffer), place * MAX_OPENING_BYTES);
    return true;
  }
}
