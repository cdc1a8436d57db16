import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { silentLog } from "@tickwell/testing";
import { expect, test } from "vitest";
import { answerFirst, createApp, listen, respond } from "./index.ts";

test.each([
  ["1.1", "", "plain"],
  ["1.1", "", "é 比特币"],
  ["1.1", "Connection: close\r\n", "plain"],
  ["1.0", "", "plain"],
  ["1.0", "Connection: keep-alive\r\n", "plain"],
])("a ready-made head is what Node would have written, on HTTP/%s with %j for %j", async (version, extra, body) => {
  await using app = createApp(silentLog);
  answerFirst(app, ({ url }, response) => {
    if (url === "/ours") respond(response, 200, "A: b, c\r\n", body);
    if (url === "/nodes") response.writeHead(200, { A: "b, c", "Content-Length": Buffer.byteLength(body) }).end(body);
    return url !== "/last";
  });
  const port = await listen(app, "127.0.0.1", 0);
  const exchange = async (path) => {
    const socket = connect(port, "127.0.0.1");
    const request = `GET ${path} HTTP/${version}\r\nHost: x\r\n${extra}\r\n`;
    const keepsAlive = extra.includes("keep-alive") || (version === "1.1" && extra === "");
    socket.write(
      keepsAlive ? `${request}${request}GET /last HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n` : request,
    );
    return (await text(socket)).replaceAll(/Date: \w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT/g, "Date");
  };
  const ours = await exchange("/ours");
  expect(ours).toContain(`\r\n\r\n${body}`);
  expect(ours).toBe(await exchange("/nodes"));
});
