import { isLoopback } from "@tickwell/core/aws";
import { messageOf, OperatorError } from "@tickwell/core/errors";

const TIMEOUT_MS = 10_000;

export interface Endpoints {
  https_url: string;
  udp_host?: string;
  udp_port?: number;
}

/** Makes the calls that a subscriber would, with the subscriber's key. */
export class Subscriber {
  readonly #url: string;
  readonly #key: string;

  constructor(url: string, key: string) {
    this.#url = url.replace(/\/+$/, "");
    this.#key = key;
  }

  /** Trying things out must not take the pushes from a receiver that is in use. */
  async checkIsFree({ https_url }: Endpoints): Promise<void> {
    const now = await this.#call<{ https_url: string | null; udp_host: string | null }>("GET", "/webhook/status");
    const hosts = [now.https_url && now.https_url !== https_url ? new URL(now.https_url).hostname : null, now.udp_host];
    const other = hosts.find((host) => host && !isLoopback(host));
    if (other) throw new OperatorError(`That key already pushes to ${other}. Use another key, or add --replace.`);
  }

  configure(endpoints: Endpoints, assets: string): Promise<{ secret: string; interval_seconds: number }> {
    return this.#call("POST", "/webhook/configure", { ...endpoints, assets });
  }

  verify(token: string): Promise<unknown> {
    return this.#call("POST", "/webhook/verify", { token });
  }

  switchOff(): Promise<unknown> {
    return this.#call("DELETE", "/webhook/configure");
  }

  async #call<Answer>(method: string, path: string, json?: object): Promise<Answer> {
    const response = await fetch(this.#url + path, {
      method,
      headers: { "X-API-Key": this.#key, "Content-Type": "application/json" },
      body: JSON.stringify(json),
      redirect: "error",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error: Error) => {
      throw new OperatorError(`Cannot reach ${this.#url}: ${messageOf(error.cause ?? error)}.`);
    });
    const answer = (await response.json().catch(() => ({}))) as Answer & { detail?: string };
    if (!response.ok) throw new OperatorError(answer.detail ?? `${this.#url} answered ${response.status}.`);
    return answer;
  }
}
