import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { generate } from "selfsigned";
import { Webhook } from "standardwebhooks";
import type { Bench } from "../harness/bench.ts";

/** The reference library hashes in JavaScript, which would slow the load's core. */
const VERIFY_ONE_IN = 101;

export interface Receivers extends Disposable {
  secret: string;
  certificateFile: string;
  /** Each has a name of its own, and so its own TLS connection. */
  urlOf(receiver: number): string;
}

/** One HTTPS server that plays any number of receivers. Where `onEvent` returns false, it never answers. */
export async function startReceivers(
  { run, folder }: Bench,
  onEvent: (receiver: number, body: string) => boolean,
): Promise<Receivers> {
  const made = await generate([{ name: "commonName", value: "bench" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 2, value: "*.bench.localhost" }] }],
  });
  const certificateFile = join(folder, "receivers.pem");
  writeFileSync(certificateFile, made.cert);
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  let count = 0;

  function take({ url = "", headers }: IncomingMessage, body: string): boolean {
    try {
      if (count++ % VERIFY_ONE_IN === 0) new Webhook(secret).verify(body, headers as Record<string, string>);
    } catch (error) {
      run.fail(error);
    }
    return onEvent(Number(url.slice(1)), body);
  }
  const server = createServer({ key: made.private, cert: made.cert, keepAliveTimeout: 60_000 }, (request, response) => {
    let body = "";
    request.setEncoding("utf8").on("data", (text: string) => {
      body += text;
    });
    request.on("end", () => take(request, body) && response.writeHead(204).end());
  });
  await once(server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    secret,
    certificateFile,
    urlOf: (receiver) => `https://r${receiver}.bench.localhost:${port}/${receiver}`,
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}
