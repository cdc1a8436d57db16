import type { IncomingMessage } from "node:http";
import { isLoopback } from "@tickwell/core/aws";
import { messageOf } from "@tickwell/core/errors";
import { readBody, serve } from "../serve.ts";
import { type InboxMail, Mailbox, type Submission } from "./mailbox.ts";
import { inboxPage, mailPage, SANDBOX } from "./page.ts";
import { type Limits, Quota } from "./quota.ts";
import { acceptedXml, errorXml, quotaXml, readSubmission, type SesError } from "./send-email.ts";

const MAX_REQUEST_BYTES = 1024 * 1024;
const USUAL_LIMITS: Limits = { perSecond: 1000, perDay: -1 };
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'; form-action 'none'";

export interface InboxOptions {
  port?: number;
  /** Where mail is kept. Without it, mail is in memory only. */
  directory?: string;
  limits?: Limits;
  /** Sees each mail that is about to be taken, however many there are, and may refuse it. */
  screen?(mail: Submission): SesError | undefined;
}

export interface Inbox {
  /** Both the SES endpoint and the page. */
  url: string;
  /** Oldest first. */
  mails(): InboxMail[];
  /** Answers every send with this error, until it is called without one. */
  setFault(error?: SesError): void;
  close(): Promise<void>;
}

interface Answer {
  status: number;
  type: string;
  body: string;
  policy?: string;
}

const plain = (status: number, body: string): Answer => ({ status, type: "text/plain", body });
const refuse = (error: SesError): Answer => ({ status: error.status, type: "text/xml", body: errorXml(error).markup });

function show(mails: InboxMail[], { pathname, searchParams }: URL): Answer {
  if (pathname === "/store") return { status: 200, type: "application/json", body: JSON.stringify({ emails: mails }) };
  if (pathname === "/") {
    const page = inboxPage(mails, searchParams.get("mail"), searchParams.get("part") === "text" ? "text" : "html");
    return { status: 200, type: "text/html", body: page.markup, policy: `${POLICY}; frame-src 'self'` };
  }
  const [, id, part] = /^\/mail\/([\w-]+)\/(html|text)$/.exec(pathname) ?? [];
  const mail = mails.find(({ messageId }) => messageId === id);
  if (!mail) return plain(404, "There is no such mail or page. The inbox is at /.");
  const page = mailPage(mail, part === "text" ? "text" : "html");
  return { status: 200, type: "text/html", body: page.markup, policy: `${POLICY}; sandbox ${SANDBOX}` };
}

/** Serves SES v1 on loopback, and a page that shows what was sent. */
export async function startInbox(options: InboxOptions = {}): Promise<Inbox> {
  const { port = 0, directory, limits = USUAL_LIMITS, screen } = options;
  const quota = new Quota(limits);
  const mailbox = new Mailbox(directory);
  let fault: SesError | undefined;

  async function receive(request: IncomingMessage): Promise<Answer> {
    const body = await readBody(request, MAX_REQUEST_BYTES);
    // Any signature will do. A page from elsewhere cannot set this header, so it cannot plant mail.
    if (!request.headers.authorization?.startsWith("AWS4-"))
      return refuse({ status: 403, code: "MissingAuthenticationToken", message: "The request is not signed." });
    if (fault) return refuse(fault);
    if (body === undefined) {
      const message = `The stand-in takes at most ${MAX_REQUEST_BYTES} bytes.`;
      return refuse({ status: 400, code: "InvalidParameterValue", message });
    }
    const form = new URLSearchParams(body);
    const action = form.get("Action") ?? "";
    if (action === "GetSendQuota") return { status: 200, type: "text/xml", body: quotaXml(quota).markup };
    const submission = await readSubmission(form);
    if ("code" in submission) return refuse(submission);
    const refusal = quota.take(Object.values(submission.destination).flat().length) ?? screen?.(submission);
    if (refusal) return refuse(refusal);
    return { status: 200, type: "text/xml", body: acceptedXml(action, mailbox.add(submission).messageId).markup };
  }

  async function answer(request: IncomingMessage): Promise<Answer> {
    // Receipts hold links to keys, so a site that points its own name at loopback must not read them.
    const address = URL.parse(`http://${request.headers.host}${request.url}`);
    if (!address || !isLoopback(address.hostname)) return plain(403, "The inbox answers only to a loopback host.");
    if (request.method === "POST") return receive(request);
    return ["GET", "HEAD"].includes(request.method ?? "")
      ? show(mailbox.mails, address)
      : plain(405, "Use GET or POST.");
  }

  const server = await serve(port, async (request, response) => {
    const failed = (error: unknown) => refuse({ status: 500, code: "InternalFailure", message: messageOf(error) });
    const { status, type, body, policy = POLICY } = await answer(request).catch(failed);
    response.writeHead(status, {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": policy,
      "cache-control": "no-store",
      "referrer-policy": "no-referrer",
      "x-content-type-options": "nosniff",
    });
    response.end(body);
  });

  return {
    ...server,
    mails: () => [...mailbox.mails],
    setFault(error) {
      fault = error;
    },
  };
}
