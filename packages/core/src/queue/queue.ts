import { hash } from "node:crypto";
import {
  ChangeMessageVisibilityCommand,
  DeleteMessageCommand,
  GetQueueAttributesCommand,
  ReceiveMessageCommand,
  SendMessageCommand,
  SQSClient,
} from "@aws-sdk/client-sqs";
import { awsOptions, regionIn } from "../aws/index.ts";

/** Longer than the longest poll. */
const REQUEST_TIMEOUT_MS = 25_000;
const SEND_TIMEOUT_MS = 10_000;

export interface QueueMessage {
  id: string;
  body: string;
  receiptHandle: string;
  receiveCount: number;
  sentAtMs: number;
}

/** One SQS queue. */
export class Queue {
  readonly url: string;
  readonly #client: SQSClient;
  /** The buffer of the last message that was sent whole, for the next. */
  #spare: Buffer | undefined;

  constructor(url: string, client: SQSClient = clientFor(url)) {
    this.url = url;
    this.#client = client;
  }

  /** It does not hold `body` while it waits: large strings that outlive a wait soon force a full garbage collection. */
  send(body: string): Promise<void> {
    const json = JSON.stringify({ QueueUrl: this.url, MessageBody: body });
    const size = Buffer.byteLength(json);
    const buffer = this.#spare && this.#spare.length >= size ? this.#spare : Buffer.allocUnsafeSlow(size + (size >> 2));
    this.#spare = undefined;
    return this.#sendJson(buffer, buffer.write(json), hash("md5", body));
  }

  /** Up to ten messages, which stay hidden from other readers for `hideSeconds`, or the queue's own time. */
  async receive(options: { waitSeconds: number; hideSeconds?: number; signal?: AbortSignal }): Promise<QueueMessage[]> {
    const command = new ReceiveMessageCommand({
      QueueUrl: this.url,
      MaxNumberOfMessages: 10,
      WaitTimeSeconds: options.waitSeconds,
      VisibilityTimeout: options.hideSeconds,
      MessageSystemAttributeNames: ["ApproximateReceiveCount", "SentTimestamp"],
    });
    const { Messages = [] } = await this.#client.send(command, { abortSignal: options.signal });
    for (const { Body = "", MD5OfBody } of Messages) checkSum(MD5OfBody, hash("md5", Body));
    return Messages.map(({ MessageId = "", Body = "", ReceiptHandle = "", Attributes }) => ({
      id: MessageId,
      body: Body,
      receiptHandle: ReceiptHandle,
      receiveCount: Number(Attributes?.ApproximateReceiveCount ?? 1),
      sentAtMs: Number(Attributes?.SentTimestamp ?? 0),
    }));
  }

  async delete({ receiptHandle }: QueueMessage): Promise<void> {
    await this.#client.send(new DeleteMessageCommand({ QueueUrl: this.url, ReceiptHandle: receiptHandle }));
  }

  async showAgain({ receiptHandle }: QueueMessage, afterSeconds: number): Promise<void> {
    const input = { QueueUrl: this.url, ReceiptHandle: receiptHandle, VisibilityTimeout: afterSeconds };
    await this.#client.send(new ChangeMessageVisibilityCommand(input));
  }

  /** Roughly how many messages it holds, hidden ones included. */
  async size(): Promise<number> {
    const AttributeNames = ["ApproximateNumberOfMessages", "ApproximateNumberOfMessagesNotVisible"] as const;
    const command = new GetQueueAttributesCommand({ QueueUrl: this.url, AttributeNames: [...AttributeNames] });
    const { Attributes } = await this.#client.send(command);
    return AttributeNames.reduce((sum, name) => sum + Number(Attributes?.[name] ?? 0), 0);
  }

  /** SQS takes 1 MiB, unless the queue's owner has set less. */
  async maxMessageBytes(): Promise<number> {
    const command = new GetQueueAttributesCommand({ QueueUrl: this.url, AttributeNames: ["MaximumMessageSize"] });
    return Number((await this.#client.send(command)).Attributes?.MaximumMessageSize ?? 0);
  }

  /** The queue that its redrive policy names, which SQS keeps in the same account and region. */
  async deadLetters(): Promise<Queue | undefined> {
    const command = new GetQueueAttributesCommand({ QueueUrl: this.url, AttributeNames: ["RedrivePolicy"] });
    const policy = (await this.#client.send(command)).Attributes?.RedrivePolicy;
    const name = policy && String(JSON.parse(policy).deadLetterTargetArn).split(":").at(-1);
    return name ? new Queue(new URL(name, this.url).href, this.#client) : undefined;
  }

  close(): void {
    this.#client.destroy();
  }

  /**
   * The SDK would copy a message a character at a time, through buffers several times its size. So it serialises an empty
   * one, whose body is replaced before it is measured and signed.
   */
  async #sendJson(buffer: Buffer, size: number, checksum: string): Promise<void> {
    const command = new SendMessageCommand({ QueueUrl: this.url, MessageBody: "" });
    command.middlewareStack.add(
      (next) => (args) => {
        (args.request as { body: unknown }).body = buffer.subarray(0, size);
        return next(args);
      },
      { step: "build", priority: "high" },
    );
    const { MD5OfMessageBody } = await this.#client.send(command, { requestTimeout: SEND_TIMEOUT_MS });
    checkSum(MD5OfMessageBody, checksum);
    this.#spare = buffer;
  }
}

function checkSum(stated: string | undefined, own: string): void {
  if (stated !== own) throw new Error("The queue's checksum is not that of the message.");
}

function clientFor(url: string): SQSClient {
  return new SQSClient({
    ...awsOptions(new URL(url).origin, regionIn(url) ?? process.env.AWS_REGION),
    // Its callers retry, for as long as it takes.
    maxAttempts: 1,
    // Checked above, since the SDK never sees the message that is sent.
    md5: false,
    requestHandler: { connectionTimeout: 3000, requestTimeout: REQUEST_TIMEOUT_MS, throwOnRequestTimeout: true },
  });
}
