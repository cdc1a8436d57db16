// SES v1's SendEmail, SendRawEmail and GetSendQuota, in its Query protocol: a form comes in, and XML goes out.
import { randomUUID } from "node:crypto";
import { type Html, html as xml } from "@tickwell/core/mail";
import PostalMime, { decodeWords } from "postal-mime";
import type { Submission } from "./mailbox.ts";
import type { Quota } from "./quota.ts";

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

function membersOf(form: URLSearchParams, list: string): string[] {
  return [...form].filter(([name]) => name.startsWith(`${list}.member.`)).map(([, value]) => value);
}

export async function readSubmission(form: URLSearchParams): Promise<Submission | SesError> {
  const action = form.get("Action");
  if (action === "SendEmail") return checked(readSendEmail(form));
  if (action !== "SendRawEmail")
    return refusal("InvalidAction", "The stand-in knows only SendEmail, SendRawEmail and GetSendQuota.");
  const message = Buffer.from(form.get("RawMessage.Data") ?? "", "base64");
  if (/[^\n]{1000}|\P{ASCII}/u.test(message.toString("latin1")))
    return refusal("InvalidParameterValue", "A raw mail must be 7-bit, in lines of under 1000 characters.");
  const { subject, html, text, headers } = await PostalMime.parse(message);
  return checked({
    from: headers.find(({ key }) => key === "from")?.value ?? null,
    destination: { to: membersOf(form, "Destinations"), cc: [], bcc: [] },
    subject,
    headers: Object.fromEntries(headers.map(({ key, value }) => [key, decodeWords(value)])),
    body: { html, text },
  });
}

type Unchecked = Omit<Submission, "from" | "subject"> & { from: string | null; subject: string | undefined };

function readSendEmail(form: URLSearchParams): Unchecked {
  const list = (kind: string): string[] => membersOf(form, `Destination.${kind}Addresses`);
  // SES takes text without a charset for ASCII, and garbles the rest.
  const content = (part: string): string | undefined => {
    const data = form.get(`Message.${part}.Data`) ?? undefined;
    return form.has(`Message.${part}.Charset`) ? data : data?.replace(/\P{ASCII}/gu, "?");
  };

  const from = form.get("Source");
  const destination = { to: list("To"), cc: list("Cc"), bcc: list("Bcc") };
  const body = { html: content("Body.Html"), text: content("Body.Text") };
  return { from, destination, subject: content("Subject"), body };
}

function checked(mail: Unchecked): Submission | SesError {
  const { from, destination, subject, body } = mail;
  const recipients = Object.values(destination).flat();
  if (!from || subject === undefined || (body.html ?? body.text) === undefined)
    return refusal("ValidationError", "A mail needs a source, a subject and a body.");
  if (recipients.length === 0 || recipients.length > MAX_RECIPIENTS)
    return refusal("InvalidParameterValue", `A mail needs 1 to ${MAX_RECIPIENTS} recipients.`);
  if (![from, ...recipients].every((address) => /^[ -~]{1,1000}$/.test(address) && ADDRESS.test(address)))
    return refusal("InvalidParameterValue", "Illegal address");
  if (/[\r\n]/.test(subject)) return refusal("InvalidParameterValue", "The subject must be one line.");
  return { ...mail, from, subject };
}

export function acceptedXml(action: string, messageId: string): Html {
  return resultXml(action, xml`<MessageId>${messageId}</MessageId>`);
}

export function quotaXml({ limits, used }: Quota): Html {
  return resultXml(
    "GetSendQuota",
    xml`<SentLast24Hours>${used.toFixed(1)}</SentLast24Hours><Max24HourSend>${limits.perDay.toFixed(1)}</Max24HourSend>
<MaxSendRate>${limits.perSecond.toFixed(1)}</MaxSendRate>`,
  );
}

function resultXml(action: string, result: Html): Html {
  return xml`<${action}Response xmlns="${NAMESPACE}">
<${action}Result>${result}</${action}Result>
<ResponseMetadata><RequestId>${randomUUID()}</RequestId></ResponseMetadata>
</${action}Response>`;
}

export function errorXml({ status, code, message }: SesError): Html {
  return xml`<ErrorResponse xmlns="${NAMESPACE}">
<Error><Type>${status < 500 ? "Sender" : "Receiver"}</Type><Code>${code}</Code><Message>${message}</Message></Error>
<RequestId>${randomUUID()}</RequestId>
</ErrorResponse>`;
}
