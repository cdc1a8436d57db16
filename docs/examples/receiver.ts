// npm install standardwebhooks
// WEBHOOK_SECRET=whsec_… node receiver.ts
import { createSocket } from "node:dgram";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

const webhook = new Webhook(process.env.WEBHOOK_SECRET ?? "");
const port = Number(process.env.PORT ?? 9000);

createServer(async (request, response) => {
  try {
    // Verify the body as it came. Parsing and serialising it again would change its bytes.
    console.log(JSON.stringify(webhook.verify(await text(request), request.headers as Record<string, string>)));
    response.writeHead(204).end();
  } catch {
    response.writeHead(401).end();
  }
}).listen(port, "127.0.0.1");

createSocket("udp4", (datagram) => {
  try {
    const { id, timestamp, signature, payload } = JSON.parse(datagram.toString());
    const headers = { "webhook-id": id, "webhook-timestamp": `${timestamp}`, "webhook-signature": signature };
    console.log(JSON.stringify(webhook.verify(payload, headers)));
  } catch {
    console.error("Ignored a datagram that did not verify");
  }
}).bind(port, "127.0.0.1");
