import { createDecipheriv, createECDH, createHmac, createPublicKey, type ECDH, randomBytes } from "node:crypto";
import { type Answer, type Call, claimsOf, Service } from "./service.ts";

interface Browser {
  keys: ECDH;
  auth: Buffer;
  applicationServerKey: string;
}

interface Pushed {
  /** As the browser would hand it to its service worker. */
  text: string;
  ttl: number;
  urgency: unknown;
}

/** A push service (RFC 8030, with RFC 8292's VAPID), and the browsers behind it (RFC 8291). */
export class PushService extends Service<Pushed> {
  /** By path. Delete one to unsubscribe it. */
  readonly browsers = new Map<string, Browser>();
  /** Edge's service throttles with a 406, and refuses a TTL of 0. */
  isWindows = false;
  readonly #url: string;

  constructor(url: string) {
    super();
    this.#url = url;
  }

  /** What `PushSubscription.toJSON()` gives. */
  subscribe(applicationServerKey: string): { endpoint: string; expirationTime: null; keys: Record<string, string> } {
    const [path, keys, auth] = [`/${randomBytes(32).toString("base64url")}`, createECDH("prime256v1"), randomBytes(16)];
    const p256dh = keys.generateKeys("base64url");
    this.browsers.set(path, { keys, auth, applicationServerKey });
    return { endpoint: this.#url + path, expirationTime: null, keys: { p256dh, auth: auth.toString("base64url") } };
  }

  answer(call: Call): Answer {
    const { path, headers, body } = call;
    const browser = this.browsers.get(path);
    if (!browser) return { status: 410 };
    if (!isVouchedFor(call, browser.applicationServerKey)) return { status: headers.authorization ? 403 : 401 };
    if (!/^\d+$/.test(String(headers.ttl)) || headers["content-encoding"] !== "aes128gcm") return { status: 400 };
    if (this.isWindows && headers.ttl === "0") return { status: 400 };
    if (body.length > 4096) return { status: 413 };
    this.accepted.push({ text: decrypt(body, browser), ttl: Number(headers.ttl), urgency: headers.urgency });
    return { status: 201, headers: { location: `${this.#url}/messages/${this.accepted.length}` } };
  }

  rateLimited(): Answer {
    return { status: this.isWindows ? 406 : 429, headers: { "retry-after": "20" } };
  }
}

function isVouchedFor({ headers, origin, nowMs }: Call, applicationServerKey: string): boolean {
  const [, jwt = "", key] = /^vapid t=([\w.-]+),\s*k=([\w-]+)$/.exec(headers.authorization ?? "") ?? [];
  if (key !== applicationServerKey) return false;
  const point = Buffer.from(key, "base64url");
  const jwk = { kty: "EC", crv: "P-256", x: point.toString("base64url", 1, 33), y: point.toString("base64url", 33) };
  const claims = claimsOf(jwt, "ES256", () => createPublicKey({ format: "jwk", key: jwk }));
  const secondsLeft = Number(claims?.exp) - nowMs / 1000;
  return (
    claims?.aud === origin && secondsLeft > 0 && secondsLeft <= 86_400 && /^(mailto|https):/.test(String(claims.sub))
  );
}

function decrypt(body: Buffer, { keys, auth }: Browser): string {
  const hmac = (key: Buffer, ...parts: (Buffer | string)[]): Buffer =>
    parts.reduce((mac, part) => mac.update(part), createHmac("sha256", key)).digest();
  const [salt, senderKey, record] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
  const material = hmac(
    hmac(auth, keys.computeSecret(senderKey)),
    "WebPush: info\0",
    keys.getPublicKey(),
    senderKey,
    "\x01",
  );
  const derived = (name: string, bytes: number): Buffer =>
    hmac(hmac(salt, material), `Content-Encoding: ${name}\0\x01`).subarray(0, bytes);
  const decipher = createDecipheriv("aes-128-gcm", derived("aes128gcm", 16), derived("nonce", 12));
  decipher.setAuthTag(record.subarray(-16));
  const padded = Buffer.concat([decipher.update(record.subarray(0, -16)), decipher.final()]);
  return padded.subarray(0, padded.lastIndexOf(2)).toString();
}
