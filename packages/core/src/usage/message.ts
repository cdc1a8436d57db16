import { type Batch, decodeSegment } from "./decoder.ts";
import { UnreadableError } from "./frames.ts";

export const USAGE_LOG = "usage_log";
const VERSION = 1;

/** Every queue message. `type` says who handles it, and `version` how to read its payload. */
export interface Envelope {
  type: string;
  version: unknown;
  payload: unknown;
}

export function readEnvelope(body: string): Envelope {
  let envelope: Partial<Envelope> | null;
  try {
    envelope = JSON.parse(body);
  } catch {
    throw new UnreadableError("it is not JSON");
  }
  if (typeof envelope?.type !== "string") throw new UnreadableError("it has no type");
  return { type: envelope.type, version: envelope.version, payload: envelope.payload };
}

/** As base64, no caller's text can hold a character that SQS refuses. */
export function usageMessage(batchId: string, segment: Buffer): string {
  const payload = `{"batch_id":${JSON.stringify(batchId)},"size":${segment.length},"segment":"${segment.toString("base64")}"}`;
  return `{"type":"${USAGE_LOG}","version":${VERSION},"payload":${payload}}`;
}

export function readUsageMessage({ version, payload }: Envelope): Batch {
  if (version !== VERSION) throw new UnreadableError(`its version is not ${VERSION}, which this release reads`);
  const { segment, size } = (payload ?? {}) as { segment?: unknown; size?: unknown };
  if (typeof segment !== "string") throw new UnreadableError("it has no segment");
  const bytes = Buffer.from(segment, "base64");
  // The frames' checksums cannot show a cut that falls between two of them.
  if (size !== bytes.length) throw new UnreadableError("its segment is not of its stated size");
  return decodeSegment(bytes);
}
