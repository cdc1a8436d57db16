import { expect, test } from "vitest";
import { ReplyReader } from "./reply-reader.ts";

const reply = (body, status = "200 OK", name = "Content-Length") =>
  `HTTP/1.1 ${status}\r\nX-Content-Length: 1\r\n${name}: ${body.length}\r\nKeep-Alive: timeout=72\r\n\r\n${body}`;

test("a reply is given once, when it is whole, wherever it is split", () => {
  const body = '{"asset":"BTC",\r\n\r\n"price":1}';
  const reader = new ReplyReader();
  for (const text of [reply(body), reply(body, "200 OK", "content-length")]) {
    for (let cut = 1; cut < text.length; cut++) {
      expect([reader.push(text.slice(0, cut)), reader.push(text.slice(cut))]).toEqual([undefined, body]);
    }
  }
});

test.each([
  ["a refusal", reply('{"code":"rate_limited"}', "429 Too Many Requests"), /refused.*rate_limited/s],
  ["two replies", reply("{}") + reply("{}"), /More came/],
  ["a length that is only in the body", "HTTP/1.1 200 OK\r\n\r\n\r\nContent-Length: 2\r\n", /no Content-Length/],
  ["an endless head", "x".repeat(70_000), /over 65536 bytes/],
])("%s is an error", (_name, text, message) => {
  expect(() => new ReplyReader().push(text)).toThrow(message);
});
