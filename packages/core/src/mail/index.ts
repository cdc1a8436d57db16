export { enqueueMail, type Mail, type MailData } from "./outbox.ts";
