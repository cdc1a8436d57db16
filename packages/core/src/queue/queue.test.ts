import { hash } from "node:crypto";
import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { testQueue } from "@tickwell/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { awsOptions } from "../aws/index.ts";
import { Queue } from "./index.ts";

const URL = "http://127.0.0.1:1/000000000000/usage";
const BODY = '{"segment":"AZ+/az=","text":"é\\"比😀"}';

/** The real client, whose requests end here. */
function recordingClient(checksum) {
  const requests = [];
  async function handle(request) {
    requests.push(request);
    return { response: { statusCode: 200, headers: {}, body: Buffer.from(`{"MD5OfMessageBody":"${checksum}"}`) } };
  }
  return {
    requests,
    client: new SQSClient({ ...awsOptions("http://127.0.0.1:1"), md5: false, requestHandler: { handle } }),
  };
}

test("a message is sent, measured and signed just as the SDK alone would do it", async () => {
  vi.setSystemTime(1.78e12);
  onTestFinished(() => vi.useRealTimers());
  const { client, requests } = recordingClient(hash("md5", BODY));
  // The one header that differs between any two requests, and is signed too.
  client.middlewareStack.addRelativeTo(
    (next) => (args) => {
      args.request.headers["amz-sdk-invocation-id"] = "same";
      return next(args);
    },
    { relation: "before", toMiddleware: "httpSigningMiddleware" },
  );
  await client.send(new SendMessageCommand({ QueueUrl: URL, MessageBody: BODY }));
  await new Queue(URL, client).send(BODY);

  const [theirs, ours] = requests.map(({ headers, body }) => ({
    headers,
    body: typeof body === "string" ? body : new TextDecoder().decode(body),
  }));
  expect(ours).toEqual(theirs);
  expect(ours.headers.authorization).toContain("Signature=");
});

test("a send fails if the queue's checksum is not that of the message", async () => {
  const { client } = recordingClient(hash("md5", ""));
  await expect(new Queue(URL, client).send(BODY)).rejects.toThrow("checksum is not that of the message");
});

test("a received message must have its checksum too", async () => {
  const answering = (MD5OfBody) => {
    const body = Buffer.from(JSON.stringify({ Messages: [{ Body: BODY, MD5OfBody }] }));
    const handle = async () => ({ response: { statusCode: 200, headers: {}, body } });
    const client = new SQSClient({ ...awsOptions("http://127.0.0.1:1"), md5: false, requestHandler: { handle } });
    return new Queue(URL, client).receive({ waitSeconds: 0 });
  };
  expect(await answering(hash("md5", BODY))).toMatchObject([{ body: BODY }]);
  await expect(answering(hash("md5", ""))).rejects.toThrow("checksum");
});

test("messages of any sizes, sent in turn and at once, arrive whole", async () => {
  const queue = new Queue((await testQueue()).url);
  onTestFinished(() => queue.close());
  const bodies = [900_000, 5, 40_000, 7, 1_000_000, 3, 300].map((size, n) => `${n}"比`.padEnd(size, `${n}`));
  for (const body of bodies.slice(0, 3)) await queue.send(body);
  await Promise.all(bodies.slice(3).map((body) => queue.send(body)));
  const received = await queue.receive({ waitSeconds: 0 });
  expect(received.map(({ body }) => hash("md5", body)).sort()).toEqual(bodies.map((body) => hash("md5", body)).sort());
  expect(await queue.maxMessageBytes()).toBe(1024 * 1024);
});
