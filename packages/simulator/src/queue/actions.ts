import { hash } from "node:crypto";
import type { Broker, Delivery } from "./broker.ts";
import { type Input, integer, invalid, list, object, text } from "./input.ts";
import { Refusal } from "./refusal.ts";
import type { QueueName } from "./storage.ts";

export const VISIBILITY_SECONDS = { min: 0, max: 12 * 3600 };
const MAX_MESSAGE_BYTES = 1024 * 1024;
const MAX_BATCH = 10;
const FORBIDDEN_CHARACTER = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const UNSUPPORTED_IN_SEND = [
  "DelaySeconds",
  "MessageAttributes",
  "MessageSystemAttributes",
  "MessageGroupId",
  "MessageDeduplicationId",
];

export interface Call {
  broker: Broker;
  account: string;
  queue: QueueName;
  input: Input;
  /** Repeats `take` until it gives something, the time is up, or nobody is left to answer. */
  poll(seconds: number, take: () => Delivery[]): Promise<Delivery[]>;
}

async function SendMessage({ broker, queue, input }: Call) {
  for (const name of UNSUPPORTED_IN_SEND) {
    const value = input[name];
    const isSet = value && (typeof value !== "object" || Object.keys(value).length > 0);
    if (isSet) throw new Refusal("UnsupportedOperation", `The local queue does not support ${name}`);
  }
  const body = text(input, "MessageBody");
  if (Buffer.byteLength(body) > MAX_MESSAGE_BYTES) throw invalid(`A message holds at most ${MAX_MESSAGE_BYTES} bytes`);
  const forbidden = FORBIDDEN_CHARACTER.exec(body)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  if (forbidden) throw new Refusal("InvalidMessageContents", `A message may not contain U+${forbidden}`);
  return { MessageId: await broker.send(queue, body), MD5OfMessageBody: hash("md5", body) };
}

async function ReceiveMessage({ broker, queue, input, poll }: Call) {
  const { visibilitySeconds } = broker.settings;
  const limit = integer(input, "MaxNumberOfMessages", { min: 1, max: MAX_BATCH, fallback: 1 });
  const hideSeconds = integer(input, "VisibilityTimeout", { ...VISIBILITY_SECONDS, fallback: visibilitySeconds });
  const waitSeconds = integer(input, "WaitTimeSeconds", { min: 0, max: 20, fallback: 0 });
  const names = [...list(input, "MessageSystemAttributeNames"), ...list(input, "AttributeNames")];

  const deliveries = await poll(waitSeconds, () => broker.receive(queue, limit, hideSeconds));
  const Messages = deliveries.map(({ id, receiptHandle, body, receiveCount, sentAtMs }) => ({
    MessageId: id,
    ReceiptHandle: receiptHandle,
    Body: body,
    MD5OfBody: hash("md5", body),
    Attributes: select(names, { ApproximateReceiveCount: receiveCount, SentTimestamp: sentAtMs }),
  }));
  return Messages.length > 0 ? { Messages } : {};
}

function DeleteMessage({ broker, queue, input }: Call) {
  broker.delete(queue, text(input, "ReceiptHandle"));
  return {};
}

function DeleteMessageBatch(call: Call) {
  const entries = list(call.input, "Entries").map(object);
  if (entries.length === 0) throw new Refusal("EmptyBatchRequest", "The batch has no entries");
  if (entries.length > MAX_BATCH) {
    throw new Refusal("TooManyEntriesInBatchRequest", `A batch holds at most ${MAX_BATCH} entries`);
  }
  if (!entries.every(({ Id }) => typeof Id === "string" && /^[\w-]{1,80}$/.test(Id))) {
    throw new Refusal("InvalidBatchEntryId", "An entry's Id is 1 to 80 letters, digits, hyphens and underscores");
  }
  if (new Set(entries.map(({ Id }) => Id)).size < entries.length) {
    throw new Refusal("BatchEntryIdsNotDistinct", "Two entries have the same Id");
  }

  const Successful: object[] = [];
  const Failed: object[] = [];
  for (const input of entries) {
    try {
      DeleteMessage({ ...call, input });
      Successful.push({ Id: input.Id });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      Failed.push({ Id: input.Id, Code: error.name, Message: error.message, SenderFault: true });
    }
  }
  return { Successful, Failed };
}

function ChangeMessageVisibility({ broker, queue, input }: Call) {
  broker.hide(queue, text(input, "ReceiptHandle"), integer(input, "VisibilityTimeout", VISIBILITY_SECONDS));
  return {};
}

function GetQueueAttributes({ broker, account, queue, input }: Call) {
  const arnOf = (name: QueueName) => `arn:aws:sqs:us-east-1:${account}:${name}`;
  const { visible, inFlight } = broker.count(queue);
  const redrive = { deadLetterTargetArn: arnOf("usage-dead"), maxReceiveCount: broker.settings.maxReceiveCount };
  const attributes = {
    MaximumMessageSize: MAX_MESSAGE_BYTES,
    ApproximateNumberOfMessages: visible,
    ApproximateNumberOfMessagesNotVisible: inFlight,
    QueueArn: arnOf(queue),
    RedrivePolicy: queue === "usage" ? JSON.stringify(redrive) : undefined,
  };
  const names = list(input, "AttributeNames");
  const known = ["All", ...Object.keys(attributes)];
  if (!names.every((name) => known.includes(name as string))) {
    throw new Refusal("UnsupportedOperation", `The local queue supports only the attributes ${known.join(", ")}`);
  }
  return { Attributes: select(names, attributes) };
}

/** The attributes that were asked for, as strings. SQS leaves out an empty map. */
function select(names: unknown[], attributes: Record<string, string | number | undefined>) {
  const chosen = Object.entries(attributes)
    .filter(([name, value]) => value !== undefined && (names.includes("All") || names.includes(name)))
    .map(([name, value]) => [name, String(value)]);
  return chosen.length > 0 ? Object.fromEntries(chosen) : undefined;
}

const ACTIONS: Record<string, (call: Call) => object | Promise<object>> = {
  SendMessage,
  ReceiveMessage,
  DeleteMessage,
  DeleteMessageBatch,
  ChangeMessageVisibility,
  GetQueueAttributes,
};

/** The action that an `X-Amz-Target` header names. */
export function actionFor(target: unknown): (call: Call) => object | Promise<object> {
  const action = Object.entries(ACTIONS).find(([name]) => target === `AmazonSQS.${name}`)?.[1];
  if (action) return action;
  const supported = `${Object.keys(ACTIONS).join(", ")}, in the JSON 1.0 protocol`;
  throw new Refusal("UnsupportedOperation", `The local queue supports only ${supported}`);
}
