import { awsOptions } from "../aws/index.ts";
import { senderHeader } from "./addresses.ts";
import type { SESClient } from "./client.ts";
import type { Rendered } from "./layout.ts";

const SEND_TIMEOUT_MS = 15_000;

export interface SesOptions {
  /** An address, or `Name <address>`. */
  from: string;
  sesUrl: string | undefined;
  region: string | undefined;
}

/** Whether SES refused the mail itself. An unverified identity is not that: the operator can still verify it. */
export function isRefusedForGood(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return ["MessageRejected", "InvalidParameterValue"].includes(error.name) && !/not verified/i.test(error.message);
}

/** The SDK is loaded with the first mail, so a node that sends none does not hold it in memory. */
export class Ses implements Disposable {
  readonly #options: SesOptions;
  #client: SESClient | undefined;

  constructor(options: SesOptions) {
    this.#options = options;
  }

  async send(to: string, { subject, html, text }: Rendered, signal: AbortSignal): Promise<void> {
    const { SESClient, SendEmailCommand } = await import("./client.ts");
    const { from, sesUrl, region } = this.#options;
    // The outbox does the retrying.
    this.#client ??= new SESClient({ ...awsOptions(sesUrl, region), maxAttempts: 1 });
    const utf8 = (Data: string) => ({ Data, Charset: "UTF-8" });
    const command = new SendEmailCommand({
      Source: senderHeader(from),
      Destination: { ToAddresses: [to] },
      Message: { Subject: utf8(subject), Body: { Html: utf8(html), Text: utf8(text) } },
    });
    await this.#client.send(command, { abortSignal: AbortSignal.any([signal, AbortSignal.timeout(SEND_TIMEOUT_MS)]) });
  }

  [Symbol.dispose](): void {
    this.#client?.destroy();
  }
}
