import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf, OperatorError } from "@tickwell/core/errors";
import { tryLock } from "@tickwell/core/files";
import { readStackFile, stackFilePath } from "./stack-file.ts";

const RANDOM_SECRETS = [
  "postgres_password",
  "valkey_password",
  "admin_key",
  "admin_password",
  "key_encryption_secret",
  "stripe_key",
  "stripe_webhook_secret",
] as const;
export type Secrets = Record<(typeof RANDOM_SECRETS)[number], string> & {
  api_key?: string;
  admin_password_hash?: string;
  stripe_port?: number;
};

/** Creates the folder and makes it this process's alone. */
export function claimFolder(path: string): { folder: string } & Disposable {
  let lock: Disposable | undefined;
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 });
    lock = tryLock(join(path, "lock"));
  } catch (error) {
    throw new OperatorError(`Cannot keep data in ${path} (${messageOf(error)}): choose another folder with --data.`);
  }
  const folder = realpathSync(path);
  if (!lock) {
    const running = readStackFile(folder);
    const where = running ? ` (pid ${running.pid}, ${running.url})` : "";
    throw new OperatorError(`Tickwell is already running in ${path}${where}: stop it, or use another --data folder.`);
  }
  const forgetStack = (): void => rmSync(stackFilePath(folder), { force: true });
  forgetStack();
  return {
    folder,
    [Symbol.dispose]() {
      forgetStack();
      lock[Symbol.dispose]();
    },
  };
}

/** The folder's secrets, made at its first start. */
export function loadSecrets(folder: string): Secrets {
  const path = join(folder, "secrets.json");
  let secrets: Secrets;
  try {
    secrets = existsSync(path) ? { ...JSON.parse(readFileSync(path, "utf8")) } : {};
  } catch {
    // The parser's message would quote the file.
    throw new OperatorError(`${path} is damaged: restore it, or use another --data folder.`);
  }
  if (typeof secrets.admin_password !== "string") delete secrets.admin_password_hash;
  for (const name of RANDOM_SECRETS) {
    if (typeof secrets[name] !== "string") secrets[name] = randomBytes(24).toString("hex");
  }
  saveSecrets(folder, secrets);
  return secrets;
}

export function saveSecrets(folder: string, secrets: Secrets): void {
  writePrivateJson(join(folder, "secrets.json"), secrets);
}

/** A reader sees the whole file or none, and only its owner can read it. */
export function writePrivateJson(path: string, value: object): void {
  writeFileSync(`${path}.new`, `${JSON.stringify(value, null, 2)}\n`, { mode: 0o600, flush: true });
  renameSync(`${path}.new`, path);
}
