import { createPrivateKey } from "node:crypto";

/** What is needed of the file that Google gives. Its URLs are left out, so that a file cannot point us anywhere. */
export interface ServiceAccount {
  project_id: string;
  client_email: string;
  private_key: string;
}

/** Takes the file as an object, as its text, or as that in base64. Undefined if it is no service account's. */
export function readServiceAccount(given: unknown): ServiceAccount | undefined {
  try {
    const file: unknown = typeof given === "string" ? JSON.parse(decoded(given.trim())) : given;
    const { project_id, client_email, private_key } = Object(file);
    // A tool that holds settings often doubles the backslash of each line break.
    const key = createPrivateKey(private_key.replaceAll("\\n", "\n"));
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
    if (key.asymmetricKeyType !== "rsa" || bits < 2048 || bits > 4096) return undefined;
    if (!project_id.match(/^[a-z][a-z\d.:-]{3,99}$/) || !client_email.match(/^[\w.-]{1,100}@[\w.-]{1,150}$/))
      return undefined;
    return { project_id, client_email, private_key: key.export({ type: "pkcs8", format: "pem" }).toString() };
  } catch {
    return undefined;
  }
}

function decoded(text: string): string {
  return text.startsWith("{") ? text : Buffer.from(text, "base64").toString().trim();
}
