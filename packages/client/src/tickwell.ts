import { errorOf, fieldsOf } from "./error.ts";
import type { Abortable, Answer, CallArguments, Filters, PagedRoute, Price, Route, Row } from "./routes.ts";
import { PriceStream, type StreamOptions } from "./stream.ts";
import { type Options, type Parts, RETRIES, readAnswer, readBaseUrl, send } from "./transport.ts";

interface PriceOptions extends Abortable {
  /** Adds `venues`. */
  detail?: boolean;
}

export class Tickwell {
  readonly #options: Options;

  constructor(options: Options) {
    this.#options = { ...options, baseUrl: readBaseUrl(options.baseUrl) };
  }

  /** The same login, acting as one of its keys. */
  withKeyId(keyId: string): Tickwell {
    return new Tickwell({ ...this.#options, keyId });
  }

  /** Check `stale` and `disputed` before you act on it. */
  async price(asset: string, { detail, signal }: PriceOptions = {}): Promise<Price> {
    const price = await this.call("GET /price", { query: { asset, detail }, signal });
    if (typeof price?.price !== "number") throw errorOf(200, price);
    return price;
  }

  /** Up to 200, for one request. Those without a price are in `errors`. */
  async prices(assets: string[], { detail, signal }: PriceOptions = {}): Promise<Answer<"POST /prices">> {
    const batch = await this.call("POST /prices", { body: { assets, detail }, signal });
    if (!Array.isArray(batch?.data) || !Array.isArray(batch.errors)) throw errorOf(200, batch);
    return batch;
  }

  /** The key's limits, and its use this month. Free. */
  usage({ signal }: Abortable = {}): Promise<Answer<"GET /usage">> {
    return this.call("GET /usage", { signal });
  }

  /** Every row of the range, for one report. */
  usageReport(
    query: Filters<"GET /reports/usage"> = {},
    { signal }: Abortable = {},
  ): AsyncGenerator<Row<"GET /reports/usage">> {
    return this.list("GET /reports/usage", { query, signal });
  }

  usageSummary(
    query: Filters<"GET /reports/summary"> = {},
    { signal }: Abortable = {},
  ): Promise<Answer<"GET /reports/summary">> {
    return this.call("GET /reports/summary", { query, signal });
  }

  /** Opens at once, and reconnects until it is closed or refused for good. Await its `done`. */
  stream(assets: string[], options: StreamOptions): PriceStream {
    const { baseUrl, retries = RETRIES } = this.#options;
    // The stream does its own waiting.
    const once = new Tickwell({ ...this.#options, retries: 0 });
    const session =
      options.session ?? ((assets, signal) => once.call("POST /stream/sessions", { body: { assets }, signal }));
    return new PriceStream({ baseUrl, retries, session }, assets, options);
  }

  /** The rows of any paged route. A page is fetched when the one before has been read. */
  async *list<R extends PagedRoute>(route: R, ...[call]: CallArguments<R>): AsyncGenerator<Row<R>> {
    const parts = (call ?? {}) as Parts;
    let { cursor } = fieldsOf(parts.query);
    do {
      const page = await send(this.#options, route, { ...parts, query: { ...parts.query, cursor } }, readAnswer);
      const { data, next_cursor } = fieldsOf(page);
      if (!Array.isArray(data) || (next_cursor && next_cursor === cursor)) throw errorOf(200, page);
      yield* data;
      cursor = next_cursor;
    } while (cursor);
  }

  /** Any route that answers JSON. */
  call<R extends Route>(route: R, ...[call]: CallArguments<R>): Promise<Answer<R>> {
    return send(this.#options, route, (call ?? {}) as Parts, readAnswer) as Promise<Answer<R>>;
  }

  /** A route's answer, unread. The timeout ends with its headers, so a long file can take its time. */
  download<R extends Route>(route: R, ...[call]: CallArguments<R>): Promise<Response> {
    return send(this.#options, route, (call ?? {}) as Parts, (response) => response);
  }
}
