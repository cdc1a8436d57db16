import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Past this, the oldest mail is dropped. */
export const MAX_MAILS = 200;

export interface InboxMail {
  messageId: string;
  from: string;
  destination: { to: string[]; cc: string[]; bcc: string[] };
  subject: string;
  /** Of a raw mail, by their names in lower case. Its `destination.to` is then who it was delivered to. */
  headers?: Record<string, string>;
  body: { html?: string | undefined; text?: string | undefined };
  /** Unix time in seconds. */
  at: number;
}

export type Submission = Omit<InboxMail, "messageId" | "at">;

/** The newest mails, oldest first. With a directory, each is a file there too. */
export class Mailbox {
  readonly mails: InboxMail[] = [];
  readonly #directory: string | undefined;

  constructor(directory: string | undefined) {
    this.#directory = directory;
    if (directory === undefined) return;
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    const names = readdirSync(directory).filter((name) => /^\d{12}-[\w-]{36}\.json$/.test(name));
    for (const name of names.sort()) this.#keep(readMail(directory, name));
  }

  add(submission: Submission): InboxMail {
    const number = Number.parseInt(this.mails.at(-1)?.messageId ?? "0", 10) + 1;
    const messageId = `${String(number).padStart(12, "0")}-${randomUUID()}`;
    const mail = { messageId, ...submission, at: Math.floor(Date.now() / 1000) };
    if (this.#directory !== undefined) {
      const partial = join(this.#directory, "partial");
      writeFileSync(partial, JSON.stringify(mail), { flush: true, mode: 0o600 });
      renameSync(partial, join(this.#directory, `${messageId}.json`));
    }
    this.#keep(mail);
    return mail;
  }

  #keep(mail: InboxMail): void {
    if (this.mails.push(mail) <= MAX_MAILS) return;
    const dropped = this.mails.shift();
    if (this.#directory !== undefined) rmSync(join(this.#directory, `${dropped?.messageId}.json`), { force: true });
  }
}

function readMail(directory: string, name: string): InboxMail {
  const path = join(directory, name);
  const json = readFileSync(path, "utf8");
  try {
    const mail: InboxMail = JSON.parse(json);
    if (`${mail.messageId}.json` === name && mail.destination.to && mail.body) return mail;
  } catch {
    // The parser's message would quote the mail.
  }
  throw new Error(`${path} is damaged. Delete it; the inbox keeps its other mail.`);
}
