import { createCipheriv, createECDH, type ECDH, hkdfSync, randomBytes } from "node:crypto";

const RECORD_SIZE = 4096;
const LAST_RECORD = Buffer.of(2);

/** A message that only one browser can read, as one `aes128gcm` record (RFC 8291). The last two are for its test vector. */
export function encryptPush(
  text: string,
  browser: { p256dh: string; auth: string },
  salt: Buffer = randomBytes(16),
  ours: ECDH = newKeys(),
): Buffer {
  const [theirKey, ourKey] = [Buffer.from(browser.p256dh, "base64url"), ours.getPublicKey()];
  const info = Buffer.concat([Buffer.from("WebPush: info\0"), theirKey, ourKey]);
  const material = derive(ours.computeSecret(theirKey), Buffer.from(browser.auth, "base64url"), info, 32);
  const key = derive(material, salt, "Content-Encoding: aes128gcm\0", 16);
  const cipher = createCipheriv("aes-128-gcm", key, derive(material, salt, "Content-Encoding: nonce\0", 12));

  const sizes = Buffer.alloc(5);
  sizes.writeUInt32BE(RECORD_SIZE);
  sizes.writeUInt8(ourKey.length, 4);
  const record = [cipher.update(text), cipher.update(LAST_RECORD), cipher.final(), cipher.getAuthTag()];
  return Buffer.concat([salt, sizes, ourKey, ...record]);
}

function derive(secret: Buffer, salt: Buffer, info: Buffer | string, bytes: number): Buffer {
  return Buffer.from(hkdfSync("sha256", secret, salt, info, bytes));
}

function newKeys(): ECDH {
  const keys = createECDH("prime256v1");
  keys.generateKeys();
  return keys;
}
