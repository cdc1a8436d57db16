import { type Clock, keptFor } from "@tickwell/core/clock";
import { RefusalError } from "@tickwell/core/errors";
import { LRUCache } from "lru-cache";
import { fixedAddressesOf, isLoopbackHost, reachOf } from "./addresses.ts";
import type { Network } from "./network.ts";
import type { Target } from "./target.ts";

const DNS_KEPT_MS = 30_000;
/** Past this many names, the one unused for longest is looked up again. */
const MAX_NAMES = 20_000;
/** A name can list hundreds of addresses that all hang. */
const MAX_DIALLED = 8;

/** A target that may not be dialled. The message is for its owner, and names no address that DNS gave. */
export class ForbiddenTarget extends Error {}

export interface GuardOptions {
  network: Network;
  clock: Clock;
  /** Only for a local stack that is itself bound to loopback. */
  allowsLoopback: boolean;
}

/** Keeps customers' targets from reaching anything private. */
export class Guard {
  readonly #options: GuardOptions;
  readonly #names = new LRUCache<string, () => Promise<string[]>>({ max: MAX_NAMES });

  constructor(options: GuardOptions) {
    this.#options = options;
  }

  /** For a target that is being saved. One that DNS cannot judge just now passes, since every dial is checked too. */
  async checkNew(field: string, { host, isPlainHttp }: Target): Promise<void> {
    try {
      this.#checkScheme(host, isPlainHttp);
      const addresses = fixedAddressesOf(host) ?? (await this.#options.network.resolve(host).catch(() => undefined));
      if (addresses) this.#checkAddresses(host, addresses);
    } catch (error) {
      if (!(error instanceof ForbiddenTarget)) throw error;
      throw new RefusalError("invalid_request", `${field} cannot be used. ${error.message}`);
    }
  }

  /** The addresses that may be dialled now. Dialling just these leaves DNS no chance to answer differently. */
  async addressesOf(host: string, isPlainHttp: boolean): Promise<string[]> {
    this.#checkScheme(host, isPlainHttp);
    const addresses = fixedAddressesOf(host) ?? (await this.#lookUp(host));
    this.#checkAddresses(host, addresses);
    return addresses.slice(0, MAX_DIALLED);
  }

  #lookUp(name: string): Promise<string[]> {
    const { network, clock } = this.#options;
    const lookUp = this.#names.get(name) ?? keptFor(DNS_KEPT_MS, clock, () => network.resolve(name));
    this.#names.set(name, lookUp);
    return lookUp();
  }

  #checkScheme(host: string, isPlainHttp: boolean): void {
    if (isPlainHttp && !(this.#options.allowsLoopback && isLoopbackHost(host)))
      throw new ForbiddenTarget("Use https:// on a public address.");
  }

  #checkAddresses(host: string, addresses: string[]): void {
    if (addresses.length === 0) throw new ForbiddenTarget(`${host} has no address in DNS. Check its spelling.`);
    const allowed = this.#options.allowsLoopback ? ["public", "loopback"] : ["public"];
    if (!addresses.every((address) => allowed.includes(reachOf(address))))
      throw new ForbiddenTarget(`${host} is a private, loopback or reserved address. Use a public one.`);
  }
}
