import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Sender } from "ws";
import { FrameReader } from "./frame-reader.ts";

test("frames are read whole, wherever the bytes are cut", async () => {
  const anyFrames = fc.array(fc.tuple(fc.constantFrom(1, 9), fc.nat(300)), { maxLength: 5 });
  await fc.assert(
    fc.property(anyFrames, fc.integer({ min: 1, max: 200 }), (sizes, step) => {
      const frames = sizes.map(([opcode, size]) => [opcode, "x".repeat(size)]);
      const parts = frames.flatMap(([opcode, payload]) => Sender.frame(Buffer.from(payload), { fin: true, opcode }));
      const text = Buffer.concat(parts).toString("latin1");
      const read = [];
      const reader = new FrameReader((...frame) => read.push(frame));
      for (let at = 0; at < text.length; at += step) reader.read(text.slice(at, at + step));
      expect(read).toEqual(frames);
    }),
  );
});
