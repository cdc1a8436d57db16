import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** GetSecretValue, for one secret. While `value` is undefined, there is no such secret. */
export async function testSecretsManager(value: string | undefined) {
  const manager = {
    value,
    reads: 0,
    environment: { SECRETS_ID: "tickwell/test", AWS_ENDPOINT_URL_SECRETS_MANAGER: "" },
  };
  const server = createServer(async (request, response) => {
    const { SecretId } = (await json(request)) as { SecretId: string };
    manager.reads++;
    const isFound = SecretId === manager.environment.SECRETS_ID && manager.value !== undefined;
    const body = isFound
      ? { SecretString: manager.value }
      : { __type: "ResourceNotFoundException", Message: "No such secret." };
    response.writeHead(isFound ? 200 : 400, { "Content-Type": "application/x-amz-json-1.1" }).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  manager.environment.AWS_ENDPOINT_URL_SECRETS_MANAGER = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return manager;
}
