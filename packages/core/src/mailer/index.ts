export { asciiAddress } from "./addresses.ts";
export { followFeedback } from "./feedback.ts";
export { MAIL_JOBS } from "./jobs.ts";
export { type Rendered, render } from "./layout.ts";
export { type MailerOptions, startMailer } from "./mailer.ts";
export { fieldsReadBy, SAMPLES, sampleLetter } from "./samples.ts";
export { addressHash, suppress } from "./suppressions.ts";
export { COMMON, readWordingRows, type WordingRow, wordingIn } from "./wording.ts";
export { addressesIn, enqueueWritten, senderOf, WRITTEN } from "./written.ts";
