import { createReadStream } from "node:fs";

/** A longer line refuses the whole file. */
export const MAX_LINE_CHARACTERS = 4_000_000;

/** By the byte-order mark, or else by where the zero byte of a first ASCII character falls. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

async function* readText(file: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  function decode(chunk?: Buffer): string {
    try {
      const text = decoder?.decode(chunk, { stream: chunk !== undefined }) ?? "";
      if (!text.includes("\0")) return text;
    } catch {
      // Reported below, like the zero characters of UTF-32 or of a binary file.
    }
    throw new Error("it is not UTF-8 or UTF-16 text; unpack it if it is compressed, or save it as UTF-8");
  }

  for await (const chunk of createReadStream(file)) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    yield decode(chunk);
  }
  yield decode();
}

async function* readLines(file: string): AsyncGenerator<string> {
  let line = "";
  let lineNumber = 1;
  let endedInReturn = false;
  for await (const text of readText(file)) {
    // A CRLF can straddle two chunks.
    const pieces = (endedInReturn ? text.replace(/^\n/, "") : text).split(/\r\n|\r|\n/);
    endedInReturn = text.endsWith("\r");
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) {
        yield line;
        line = "";
        lineNumber++;
      }
      line += piece;
      if (line.length > MAX_LINE_CHARACTERS) {
        throw new Error(`line ${lineNumber} is over ${MAX_LINE_CHARACTERS} characters; put each frame on its own line`);
      }
    }
  }
  yield line;
}

/** Streams a recording's frames: each line that is not blank, without its line ending. */
export async function* readFrames(file: string): AsyncGenerator<string> {
  try {
    for await (const line of readLines(file)) {
      // Joining files with `cat` leaves byte-order marks at the start of later lines.
      if (line.trim() !== "") yield line.replace(/^\uFEFF/, "");
    }
  } catch (cause) {
    throw new Error(`Cannot replay ${file}: ${(cause as Error).message}`, { cause });
  }
}
