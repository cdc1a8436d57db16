const MAX_REPLY_BYTES = 64 * 1024;
const CONTENT_LENGTH = /\r\ncontent-length: *(\d+)\r\n/i;

export const SHED = "shed";

/** Finds where each reply ends on a connection without pipelining. Text is latin1, so a character is a byte. */
export class ReplyReader {
  #text = "";
  readonly #mayBeShed: boolean;

  /** With `mayBeShed`, a 503 that has `Retry-After` counts as a reply too, and reads as SHED. */
  constructor(mayBeShed = false) {
    this.#mayBeShed = mayBeShed;
  }

  /** Returns the body once it is whole. Throws on anything but a single 200 with a length. */
  push(chunk: string): string | undefined {
    const text = this.#text + chunk;
    this.#text = text;
    if (text.length > MAX_REPLY_BYTES) throw new Error(`A reply is over ${MAX_REPLY_BYTES} bytes.`);
    const headEnd = text.indexOf("\r\n\r\n");
    if (headEnd < 0) return undefined;

    const header = CONTENT_LENGTH.exec(text);
    if (!header || header.index > headEnd) throw new Error(`A reply has no Content-Length:\n${text}`);
    const bodyStart = headEnd + 4;
    const end = bodyStart + Number(header[1]);
    if (text.length < end) return undefined;
    if (text.length > end) throw new Error(`More came than one reply:\n${text}`);
    this.#text = "";
    if (this.#mayBeShed && /^HTTP\/1.1 503 .*\r\nRetry-After: \d.*"overloaded"/s.test(text)) return SHED;
    if (!text.startsWith("HTTP/1.1 200 ")) throw new Error(`A request was refused:\n${text}`);
    return text.slice(bodyStart);
  }
}
