// What usage is, and how it is stored on its way from a node to Postgres.
export { type Batch, decodeSegment, type UsageRow } from "./decoder.ts";
export { encodeHeader, newScratch, SegmentEncoder } from "./encoder.ts";
export { splitFrames, UnreadableError } from "./frames.ts";
export { type Envelope, readEnvelope, readUsageMessage, USAGE_LOG, usageMessage } from "./message.ts";
export * from "./usage.ts";
