import { crc32 } from "node:zlib";
import { FRAME_HEADER_BYTES, MAGIC, OLDEST_VERSION, PREAMBLE_BYTES, VERSION } from "./format.ts";

/** No retry can make sense of this. */
export class UnreadableError extends Error {}

export interface Frames {
  payloads: Buffer[];
  /** Where the last whole frame ends. */
  end: number;
  /** "torn" is a last write that a crash cut short, whose replies never left. "damaged" may hide real usage. */
  rest: "none" | "torn" | "damaged";
}

/** A segment's frames, up to the first that is not whole. Throws if it is not a segment that this release can read. */
export function wholeFrames(segment: Buffer): Omit<Frames, "rest"> {
  if (writtenBytes(segment) < PREAMBLE_BYTES) return { payloads: [], end: 0 };
  if (segment.toString("latin1", 0, MAGIC.length) !== MAGIC) throw new UnreadableError("it is not a usage segment");
  const version = segment.readUInt8(MAGIC.length);
  if (version < OLDEST_VERSION || version > VERSION) {
    throw new UnreadableError(`it has version ${version}, and this release reads ${OLDEST_VERSION} to ${VERSION}`);
  }

  const payloads: Buffer[] = [];
  let end = PREAMBLE_BYTES;
  for (let payload = frameAt(segment, end); payload; payload = frameAt(segment, end)) {
    payloads.push(payload);
    end += FRAME_HEADER_BYTES + payload.length;
  }
  return { payloads, end };
}

/** The whole frames, and what follows them. That can take a checksum at every byte, so it is only for our own files. */
export function splitFrames(segment: Buffer): Frames {
  const { payloads, end } = wholeFrames(segment);
  if (end === 0) return { payloads, end, rest: "torn" };
  if (end === segment.length) return { payloads, end, rest: "none" };

  const written = writtenBytes(segment);
  // A torn write is the last one. If any whole frame follows, something else went wrong.
  for (let at = end + 1; at < written; at++) if (frameAt(segment, at)) return { payloads, end, rest: "damaged" };
  const isComplete =
    end + FRAME_HEADER_BYTES <= written && end + FRAME_HEADER_BYTES + segment.readUInt32LE(end) <= written;
  return { payloads, end, rest: isComplete ? "damaged" : "torn" };
}

/** After a power cut, a file can end in zeros where its last blocks should be. */
function writtenBytes(segment: Buffer): number {
  return segment.findLastIndex((byte) => byte !== 0) + 1;
}

function frameAt(segment: Buffer, at: number): Buffer | undefined {
  const start = at + FRAME_HEADER_BYTES;
  const size = start < segment.length ? segment.readUInt32LE(at) : 0;
  if (size === 0 || start + size > segment.length) return undefined;
  const payload = segment.subarray(start, start + size);
  return crc32(payload) === segment.readUInt32LE(at + 4) ? payload : undefined;
}
