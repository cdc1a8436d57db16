import { type KeyObject, sign } from "node:crypto";

const encoded = (part: object): string => Buffer.from(JSON.stringify(part)).toString("base64url");

/** By RS256 with an RSA key, and by ES256 with one on P-256. */
export function signJwt(claims: object, key: KeyObject): string {
  const signed = `${encoded({ typ: "JWT", alg: key.asymmetricKeyType === "rsa" ? "RS256" : "ES256" })}.${encoded(claims)}`;
  return `${signed}.${sign("sha256", Buffer.from(signed), { key, dsaEncoding: "ieee-p1363" }).toString("base64url")}`;
}
