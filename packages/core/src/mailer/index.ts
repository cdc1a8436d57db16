export { MAIL_JOBS } from "./jobs.ts";
export { type MailerOptions, startMailer } from "./mailer.ts";
export { addressHash, suppress } from "./suppressions.ts";
