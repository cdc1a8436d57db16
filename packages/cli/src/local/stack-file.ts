import { readFileSync } from "node:fs";
import { join } from "node:path";

/** `stack.json`: how programs find a running local stack. */
export interface StackFile {
  /** The process that answers `/price`. SIGTERM to it stops everything. */
  pid: number;
  url: string;
  ops_url: string;
  udp_port: number;
  report_udp_port: number;
  api_key: string;
  admin_key: string;
  admin_email: string;
  /** Null once the admin has chosen another. */
  admin_password: string | null;
  database_url: string;
  valkey_url: string | null;
  usage_queue_url: string;
  mail_url: string | null;
  /** The stand-in for Stripe, or the server in STRIPE_API_URL. */
  stripe_url: string | null;
  /** These two are null where the user set their own, which are never written down. */
  stripe_secret_key: string | null;
  key_encryption_secret: string | null;
}

export function stackFilePath(folder: string): string {
  return join(folder, "stack.json");
}

/** Undefined unless its stack is still running: one that was killed leaves the file behind. */
export function readStackFile(folder: string): StackFile | undefined {
  try {
    const file = JSON.parse(readFileSync(stackFilePath(folder), "utf8"));
    process.kill(file.pid, 0);
    return typeof file.database_url === "string" ? file : undefined;
  } catch {
    return undefined;
  }
}
