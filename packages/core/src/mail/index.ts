export { Html, html } from "./html.ts";
export { enqueueMail, type Mail, type MailData } from "./outbox.ts";
