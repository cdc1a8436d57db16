import { expect, test } from "vitest";
import { UsualRequests } from "./usual-requests.ts";

const requests = new UsualRequests();

/** Amid other bytes, as in a batch. */
function read(text) {
  const bytes = Buffer.from(`77${text}}7}`);
  const request = requests.read(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), 2, bytes.length - 3);
  return request && { api_key: request.api_key, asset: request.asset, id: requests.id };
}

test("it knows the usual forms, also when more keys come than it has places for", () => {
  for (const _ of ["new", "again"]) {
    for (let n = 0; n < 6000; n++) {
      const request = { api_key: `tw_${n}`, asset: `A${n % 7}`, id: n % 5 ? n ** 3 : undefined };
      const text = JSON.stringify(request);
      if (JSON.stringify(read(n % 2 ? text : `${text.replaceAll(/[:,]/g, "$& ")}\n`)) !== text) expect.fail(text);
    }
  }
  expect(read('{"api_key":"k","asset":"BTC","id":999999999999999}').id).toBe(999_999_999_999_999);
});

test("it leaves what is cut short to JSON.parse", () => {
  for (const text of ["", "}", "7}", '{"api_key":"k","asset":"B"}7}', '{"api_key":"k","asset":"B","id":}'])
    expect(read(text)).toBeUndefined();
});
