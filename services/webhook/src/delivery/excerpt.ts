import { StringDecoder } from "node:string_decoder";

/** Room for an error's message. Every row that waits for the log can hold this much. */
export const EXCERPT_BYTES = 256;
/** How long after its status a refusal's body is waited for. */
export const EXCERPT_WAIT_MS = 250;

/** The start of a body, as text that Postgres can hold and a terminal can print. Null if it is blank. */
export function excerptOf(chunks: Buffer[], bytes = EXCERPT_BYTES): string | null {
  // The decoder holds back a character that the cut has split.
  const text = new StringDecoder().write(Buffer.concat(chunks).subarray(0, bytes));
  return text.replace(/(?![\t\r\n])\p{Cc}/gu, "\uFFFD").trim() || null;
}
