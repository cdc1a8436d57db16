import { open } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { Writable } from "node:stream";
import { finished } from "node:stream/promises";
import { RefusalError } from "@tickwell/core/errors";
import { MAX_FILE_BYTES, TOO_LARGE } from "./limits.ts";

/** Writes a request's body to a file. A refusal leaves the connection open, so that it can be answered. */
export async function saveUpload(body: IncomingMessage, path: string): Promise<void> {
  await using file = await open(path, "wx", 0o600);
  let size = 0;
  const sink = new Writable({
    write(chunk: Buffer<ArrayBuffer>, _encoding, done) {
      size += chunk.length;
      if (size > MAX_FILE_BYTES) return done(new RefusalError("too_large", TOO_LARGE));
      file.appendFile(chunk).then(() => {
        // Frees it now. The collector would first let tens of megabytes pile up.
        if (chunk.buffer.byteLength === chunk.length) chunk.buffer.transfer(0);
        done();
      }, done);
    },
  });
  finished(body).catch(() =>
    sink.destroy(new RefusalError("invalid_request", "The upload broke off, so nothing was stored.")),
  );
  await finished(body.pipe(sink));
}
