/** Splits a server's WebSocket bytes, read as Latin-1, into frames. A library would cost more than the server does. */
export class FrameReader {
  readonly #onFrame: (opcode: number, payload: string) => void;
  #rest = "";

  constructor(onFrame: (opcode: number, payload: string) => void) {
    this.#onFrame = onFrame;
  }

  read(chunk: string): void {
    let text = this.#rest + chunk;
    while (text.length >= 2) {
      const short = text.charCodeAt(1);
      if (short > 126) throw new Error("A frame was masked, or over 64 KiB.");
      const start = short === 126 ? 4 : 2;
      const end = start + (short === 126 ? text.charCodeAt(2) * 256 + text.charCodeAt(3) : short);
      if (!(text.length >= end)) break;
      this.#onFrame(text.charCodeAt(0) & 0x0f, text.slice(start, end));
      text = text.slice(end);
    }
    this.#rest = text;
  }
}
