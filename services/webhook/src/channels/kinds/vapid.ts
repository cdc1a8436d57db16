import { createECDH, createPrivateKey, type KeyObject } from "node:crypto";
import { keyFor } from "@tickwell/core/sealing";
import { LRUCache } from "lru-cache";
import { signJwt } from "./jwt.ts";

/** A token may last a day, and Apple wants a new one no more than hourly. */
const [VALID_SECONDS, RENEWED_SECONDS] = [12 * 3600, 6 * 3600];

/** How a push service knows us (RFC 8292). The key follows from the encryption secret, so every node has the same one. */
export class Vapid {
  /** What a browser subscribes with. */
  readonly publicKey: string;
  readonly #key: KeyObject;
  readonly #contact: string;
  readonly #headers = new LRUCache<string, string>({ max: 1000 });

  constructor(encryptionSecret: string, publicUrl: string | undefined) {
    const [pair, d] = [createECDH("prime256v1"), keyFor("web push", encryptionSecret)];
    pair.setPrivateKey(d);
    const point = pair.getPublicKey();
    const [x, y] = [point.toString("base64url", 1, 33), point.toString("base64url", 33)];
    this.#key = createPrivateKey({ format: "jwk", key: { kty: "EC", crv: "P-256", x, y, d: d.toString("base64url") } });
    this.publicKey = point.toString("base64url");
    this.#contact = publicUrl?.startsWith("https:") ? publicUrl : "mailto:tickwell@example.com";
  }

  authorization(origin: string, nowMs: number): string {
    const exp = Math.floor(nowMs / 1000 / RENEWED_SECONDS) * RENEWED_SECONDS + VALID_SECONDS;
    const name = `${origin} ${exp}`;
    const header =
      this.#headers.get(name) ??
      `vapid t=${signJwt({ aud: origin, exp, sub: this.#contact }, this.#key)}, k=${this.publicKey}`;
    this.#headers.set(name, header);
    return header;
  }
}
