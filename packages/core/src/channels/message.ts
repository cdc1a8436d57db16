/** A webhook gets `{type, timestamp, data}`. Every other kind of channel gets the title and lines, as plain text. */
export interface Message {
  type: string;
  data: object;
  title: string;
  lines: string[];
  /** The page that a tap on a notification opens, such as `/app/signals`. */
  path?: string;
}

/** As the outbox holds it. */
export interface QueuedMessage extends Message {
  timestamp: string;
}

export function queuedForm(message: Message, nowMs: number): QueuedMessage {
  return { ...message, timestamp: new Date(nowMs).toISOString() };
}
