export { CONFIDENCES, type Confidence, confidencesUpTo, readConfidence } from "./confidence.ts";
export { type Message, type QueuedMessage, queuedForm } from "./message.ts";
export { queueMessage, queueReminder, queueSignal } from "./queue.ts";
export { CHANNEL_KINDS, type Channel, type ChannelKind, getChannel, listChannels } from "./store.ts";
