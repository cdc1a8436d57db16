import { type ReceiveMessageRequest, SQS } from "@aws-sdk/client-sqs";
import { type QueueOptions, startQueue } from "./server.ts";

/** Queues and clients that close when their test ends. */
export function queueFixtures(onTestFinished: (cleanUp: () => void | Promise<void>) => void) {
  /** The real client, bound to one queue. It checks every MD5 itself. */
  function connect(QueueUrl: string) {
    const sqs = new SQS({
      endpoint: new URL(QueueUrl).origin,
      region: "us-east-1",
      credentials: { accessKeyId: "test", secretAccessKey: "test" },
      maxAttempts: 1,
    });
    onTestFinished(() => sqs.destroy());
    const receive = async (input: Partial<ReceiveMessageRequest> = {}, abortSignal?: AbortSignal) =>
      (await sqs.receiveMessage({ QueueUrl, MaxNumberOfMessages: 10, ...input }, { abortSignal })).Messages ?? [];
    return {
      sqs,
      QueueUrl,
      receive,
      bodies: async (input?: Partial<ReceiveMessageRequest>) => (await receive(input)).map(({ Body }) => Body),
      send: (MessageBody: string) => sqs.sendMessage({ QueueUrl, MessageBody }),
      remove: (message?: { ReceiptHandle?: string }) =>
        sqs.deleteMessage({ QueueUrl, ReceiptHandle: message?.ReceiptHandle }),
    };
  }

  async function openQueue(options: QueueOptions = {}) {
    const clock = { ms: 1_800_000_000_000 };
    const queue = await startQueue({ now: () => clock.ms, ...options });
    onTestFinished(() => queue.close());
    return { queue, clock, ...connect(queue.url) };
  }

  return { connect, openQueue };
}

export function refusal(name: string, httpStatusCode = 400) {
  return { name, $metadata: { httpStatusCode } };
}
