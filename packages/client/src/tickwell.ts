import type { Answer, CallArguments, Route } from "./routes.ts";
import { type Options, type Parts, readAnswer, readBaseUrl, send } from "./transport.ts";

export class Tickwell {
  readonly #options: Options;

  constructor(options: Options) {
    this.#options = { ...options, baseUrl: readBaseUrl(options.baseUrl) };
  }

  /** The same login, acting as one of its keys. */
  withKeyId(keyId: string): Tickwell {
    return new Tickwell({ ...this.#options, keyId });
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
