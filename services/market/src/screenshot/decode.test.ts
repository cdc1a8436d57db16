import { crc32 } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { decode } from "./decode.ts";

test("a picture has from 120 pixels a side to 40 million in all", async () => {
  const png = await sharp({ create: { width: 120, height: 120, channels: 3, background: "white" } })
    .png()
    .toBuffer();
  /** Only the header changes, so a large one that is let through turns out to be cut short. */
  function outcomeAt(width, height) {
    const file = Buffer.from(png);
    file.writeUInt32BE(width, 16);
    file.writeUInt32BE(height, 20);
    file.writeUInt32BE(crc32(file.subarray(12, 29)), 29);
    return decode(file).then(
      () => "read",
      ({ message }) => message,
    );
  }
  expect(
    await Promise.all([outcomeAt(120, 120), outcomeAt(120, 119), outcomeAt(8000, 5000), outcomeAt(8000, 5001)]),
  ).toEqual([
    "read",
    expect.stringContaining("too small"),
    expect.stringContaining("truncated"),
    expect.stringContaining("at most 40 million"),
  ]);
});
