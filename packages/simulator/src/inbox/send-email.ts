// SES v1's SendEmail, in its Query protocol: a form comes in, and XML goes out.
import { randomUUID } from "node:crypto";
import { type Html, html as xml } from "@tickwell/core/mail";
import type { Submission } from "./mailbox.ts";

const NAMESPACE = "http://ses.amazonaws.com/doc/2010-12-01/";
const MAX_RECIPIENTS = 50;
const ADDRESS = /^([^<>]*<[^\s<>@,]+@[\w-]+(\.[\w-]+)+>|[^\s<>@,]+@[\w-]+(\.[\w-]+)+)$/;

/** An error as SES words it, such as 400, "Throttling", "Maximum sending rate exceeded." */
export interface SesError {
  status: number;
  code: string;
  message: string;
}

const refusal = (code: string, message: string): SesError => ({ status: 400, code, message });

export function readSendEmail(form: URLSearchParams): Submission | SesError {
  if (form.get("Action") !== "SendEmail") return refusal("InvalidAction", "The stand-in knows only SendEmail.");
  const list = (kind: string): string[] =>
    [...form].filter(([name]) => name.startsWith(`Destination.${kind}Addresses.member.`)).map(([, value]) => value);
  // SES takes text without a charset for ASCII, and garbles the rest.
  const content = (part: string): string | undefined => {
    const data = form.get(`Message.${part}.Data`) ?? undefined;
    return form.has(`Message.${part}.Charset`) ? data : data?.replace(/\P{ASCII}/gu, "?");
  };

  const from = form.get("Source");
  const destination = { to: list("To"), cc: list("Cc"), bcc: list("Bcc") };
  const recipients = Object.values(destination).flat();
  const subject = content("Subject");
  const body = { html: content("Body.Html"), text: content("Body.Text") };
  if (!from || subject === undefined || (body.html ?? body.text) === undefined)
    return refusal("ValidationError", "A mail needs a source, a subject and a body.");
  if (recipients.length === 0 || recipients.length > MAX_RECIPIENTS)
    return refusal("InvalidParameterValue", `A mail needs 1 to ${MAX_RECIPIENTS} recipients.`);
  if (![from, ...recipients].every((address) => /^[ -~]{1,1000}$/.test(address) && ADDRESS.test(address)))
    return refusal("InvalidParameterValue", "Illegal address");
  if (/[\r\n]/.test(subject)) return refusal("InvalidParameterValue", "The subject must be one line.");
  return { from, destination, subject, body };
}

export function acceptedXml(messageId: string): Html {
  return xml`<SendEmailResponse xmlns="${NAMESPACE}">
<SendEmailResult><MessageId>${messageId}</MessageId></SendEmailResult>
<ResponseMetadata><RequestId>${randomUUID()}</RequestId></ResponseMetadata>
</SendEmailResponse>`;
}

export function errorXml({ status, code, message }: SesError): Html {
  return xml`<ErrorResponse xmlns="${NAMESPACE}">
<Error><Type>${status < 500 ? "Sender" : "Receiver"}</Type><Code>${code}</Code><Message>${message}</Message></Error>
<RequestId>${randomUUID()}</RequestId>
</ErrorResponse>`;
}
