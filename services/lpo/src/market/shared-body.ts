import { promisify } from "node:util";
import { constants, gzip } from "node:zlib";

const compress = promisify(gzip);

/** An answer that many callers get. It is compressed once at most, and off the event loop. */
export class SharedBody {
  readonly #plain: Buffer;
  #gzipped: Promise<Buffer> | undefined;

  constructor(json: string) {
    this.#plain = Buffer.from(json);
  }

  async encodedFor(acceptEncoding = ""): Promise<{ headers: Record<string, string>; bytes: Buffer }> {
    const headers = { "Content-Type": "application/json; charset=utf-8", "Cache-Control": "no-store" };
    if (!/\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(acceptEncoding)) return { headers, bytes: this.#plain };
    this.#gzipped ??= compress(this.#plain, { level: constants.Z_BEST_SPEED });
    return { headers: { ...headers, "Content-Encoding": "gzip" }, bytes: await this.#gzipped };
  }
}
