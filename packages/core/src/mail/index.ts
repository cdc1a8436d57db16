export { Html, html } from "./html.ts";
export { type LinkKind, mintMailLink, subjectOfLink } from "./links.ts";
export { enqueueMail, type Mail, type MailData } from "./outbox.ts";
