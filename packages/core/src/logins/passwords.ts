import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import type { Clock } from "../clock/index.ts";
import { RefusalError } from "../errors/index.ts";
import { Turns } from "../turns/index.ts";

const LENGTH = { min: 8, max: 200 };
/** One of OWASP's equal settings, which takes 32 MiB. Each hash names its own, so these can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const [SALT_BYTES, HASH_BYTES] = [16, 32];
/** One at a time, on another thread, so a flood of logins takes one core at most and never the event loop. */
const TURNS = {
  running: 1,
  waiting: 100,
  waitMs: 20_000,
  refusal: () => new RefusalError("overloaded", "Too many people are logging in. Try again shortly.", 5),
};

/** Compared against when there is no account, so that the answer takes as long. Nothing matches it. */
const DECOY = format(Buffer.alloc(SALT_BYTES), Buffer.alloc(HASH_BYTES));

export class Passwords {
  readonly #turns: Turns;

  constructor(clock: Clock) {
    this.#turns = new Turns(clock, () => TURNS);
  }

  /** Refuses a password that is too short or too long. */
  async hash(password: string): Promise<string> {
    const { length } = [...password];
    if (length < LENGTH.min || length > LENGTH.max) {
      throw new RefusalError("invalid_request", `Choose a password of ${LENGTH.min} to ${LENGTH.max} characters.`);
    }
    const salt = randomBytes(SALT_BYTES);
    return format(salt, await this.#derive(password, salt, COST));
  }

  async matches(password: string, stored: string | null | undefined): Promise<boolean> {
    const [, N, r, p, salt = "", hash = ""] = (stored ?? DECOY).split("$");
    const cost = { N: Number(N), r: Number(r), p: Number(p) };
    return timingSafeEqual(
      await this.#derive(password, Buffer.from(salt, "base64"), cost),
      Buffer.from(hash, "base64"),
    );
  }

  /** Normalised, since keyboards differ in how they spell an accented letter. */
  #derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    return this.#turns.run("", () => {
      const { promise, resolve, reject } = Promise.withResolvers<Buffer>();
      scrypt(password.normalize("NFKC"), salt, HASH_BYTES, options, (error, key) =>
        error ? reject(error) : resolve(key),
      );
      return promise;
    });
  }
}

function format(salt: Buffer, hash: Buffer): string {
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), hash.toString("base64")].join("$");
}
