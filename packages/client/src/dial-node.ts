// Node's own WebSocket can neither tell why it was refused nor let go of a dead link.
import { WebSocket } from "ws";
import { errorOf, parseJson } from "./error.ts";
import { brokenLink, type Dial } from "./link.ts";
import { readRetryAfter } from "./retry.ts";

const MAX_MESSAGE_BYTES = 1024 * 1024;

export const dial: Dial = (url, { onText, onEnd }) => {
  const socket = new WebSocket(url, { maxPayload: MAX_MESSAGE_BYTES });
  let wasOpen = false;
  socket.on("message", (data) => {
    wasOpen = true;
    onText(String(data));
  });
  socket.on("unexpected-response", (_request, response) => {
    let body = "";
    response.setEncoding("utf8").on("data", (text) => {
      body += text;
      if (body.length > MAX_MESSAGE_BYTES) response.destroy();
    });
    response.on("close", () => {
      const retryAfterMs = readRetryAfter(response.headers["retry-after"]);
      onEnd(errorOf(response.statusCode ?? 0, parseJson(body), retryAfterMs));
    });
  });
  for (const event of ["error", "close"]) socket.on(event, () => onEnd(brokenLink(wasOpen)));
  return { send: (text) => socket.send(text), drop: () => socket.terminate() };
};
