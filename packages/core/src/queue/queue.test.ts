import { hash } from "node:crypto";
import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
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
  return { requests, client: new SQSClient({ ...awsOptions("http://127.0.0.1:1"), requestHandler: { handle } }) };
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
  await expect(new Queue(URL, client).send(BODY)).rejects.toThrow("InvalidChecksumError");
});
