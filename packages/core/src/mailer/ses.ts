import { awsOptions } from "../aws/index.ts";
import { messageOf } from "../errors/index.ts";
import { senderHeader } from "./addresses.ts";
import type { SESClient } from "./client.ts";
import type { Rendered } from "./layout.ts";
import type { RawMail } from "./mime.ts";

export const SEND_TIMEOUT_MS = 15_000;
const MAX_CAUSE_LENGTH = 500;

export interface SesOptions {
  /** An address, or `Name <address>`. */
  from: string;
  sesUrl: string | undefined;
  region: string | undefined;
}

export interface Quota {
  perSecond: number;
  perDay: number;
  /** In the last 24 hours, by everything in the account. */
  used: number;
}

/** Whether SES does not know, or IAM does not allow, the sender or (in the sandbox) the recipient. */
export function isUnverified(error: unknown): boolean {
  return error instanceof Error && (error.name === "AccessDenied" || /not verified/i.test(error.message));
}

/** Whether SES takes no mail at all just now. It reports an account that it has paused as "MessageRejected". */
export function isHeldBack(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.name === "Throttling" || /sending ?(paused|suspended)/i.test(`${error.name} ${error.message}`);
}

/** Whether SES refused the mail itself. An unverified identity or a pause is not that: the operator can end it. */
export function isRefusedForGood(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return (
    ["MessageRejected", "InvalidParameterValue"].includes(error.name) && !isUnverified(error) && !isHeldBack(error)
  );
}

/** Fit to be stored and logged. A server's error can quote the mail, link and all. */
export function causeOf(error: unknown): string {
  return messageOf(error)
    .replace(/token(=|%3D)[\w-]+|\0/gi, "…")
    .slice(0, MAX_CAUSE_LENGTH);
}

const within = (signal: AbortSignal): { abortSignal: AbortSignal } => ({
  abortSignal: AbortSignal.any([signal, AbortSignal.timeout(SEND_TIMEOUT_MS)]),
});

/** The SDK is loaded with the first mail, so a node that sends none does not hold it in memory. */
export class Ses implements Disposable {
  readonly #options: SesOptions;
  #client: SESClient | undefined;

  constructor(options: SesOptions) {
    this.#options = options;
  }

  async send(to: string, { subject, html, text }: Rendered, signal: AbortSignal): Promise<void> {
    const { client, SendEmailCommand } = await this.#load();
    const utf8 = (Data: string) => ({ Data, Charset: "UTF-8" });
    const command = new SendEmailCommand({
      Source: senderHeader(this.#options.from),
      Destination: { ToAddresses: [to] },
      Message: { Subject: utf8(subject), Body: { Html: utf8(html), Text: utf8(text) } },
    });
    await client.send(command, within(signal));
  }

  /** For a mail with headers of its own. It is delivered to `to` alone, whoever they name. */
  async sendRaw(to: string, mail: RawMail, signal: AbortSignal): Promise<void> {
    const { client, SendRawEmailCommand } = await this.#load();
    const Data = await (await import("./mime.ts")).encodeMail(mail, senderHeader(this.#options.from));
    await client.send(new SendRawEmailCommand({ Destinations: [to], RawMessage: { Data } }), within(signal));
  }

  async quota(signal: AbortSignal): Promise<Quota> {
    const { client, GetSendQuotaCommand } = await this.#load();
    const answer = await client.send(new GetSendQuotaCommand(), within(signal));
    const { MaxSendRate: perSecond = 0, Max24HourSend: perDay = 0, SentLast24Hours: used = 0 } = answer;
    if (!(perSecond > 0)) throw new Error("SES gives this account no sending rate.");
    return { perSecond, perDay: perDay < 0 ? Number.POSITIVE_INFINITY : perDay, used };
  }

  [Symbol.dispose](): void {
    this.#client?.destroy();
  }

  async #load(): Promise<typeof import("./client.ts") & { client: SESClient }> {
    const sdk = await import("./client.ts");
    // Its callers do the retrying.
    this.#client ??= new sdk.SESClient({ ...awsOptions(this.#options.sesUrl, this.#options.region), maxAttempts: 1 });
    return { ...sdk, client: this.#client };
  }
}
