import type { Cancel } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import { corsHeaderLines, type Exchange, INTERNAL, presentedKey, refusalFor } from "@tickwell/core/http";
import type { ApiKey, Credential } from "@tickwell/core/keys";
import { rateLimitHeaderLines } from "@tickwell/core/limits";
import type { Channel } from "@tickwell/core/usage";
import { type Caller, sendJson, sendRefusal } from "../reply.ts";
import { Cashier } from "./cashier.ts";
import type { StreamDependencies } from "./dependencies.ts";
import { Fare } from "./fare.ts";
import { Hub } from "./hub.ts";
import type { Applicant } from "./link.ts";
import { RESTART, SHUTTING_DOWN } from "./messages.ts";
import { streamMetrics } from "./metrics.ts";
import { readOpeningAssets, readSignalFilter, signalsRefusal, tooManyAssets } from "./requests.ts";
import { Seats } from "./seats.ts";
import { SESSION_SECONDS, Sessions } from "./sessions.ts";
import type { SignalFeed } from "./signal-feed.ts";
import { lapseOf, type Shared, Stream } from "./stream.ts";

const REVIEW_MS = 250;

const NO_KEY = new Refusal(
  "missing_key",
  'Send your key as "Authorization: Bearer <key>", or pass the session_id that POST /stream/sessions gives.',
);
const TWO_LISTS = new Refusal("invalid_request", "A session names its own assets. Leave assets out of the URL.");

/** Who asks for a stream, and of what. */
interface Pass {
  key: ApiKey;
  secretMark: string;
  /** As given, and not yet checked. */
  assets: unknown;
}

/** Admits streams, and keeps those that are open under review. */
export class StreamDesk {
  readonly #dependencies: StreamDependencies;
  readonly #shared: Shared;
  readonly #cashier: Cashier;
  readonly #seats: Seats;
  readonly #sessions: Sessions;
  readonly #streams = new Set<Stream>();
  #stopReviewing: Cancel | undefined;
  #isClosing = false;

  constructor(dependencies: StreamDependencies, signals: SignalFeed) {
    const { keys, market, clock, db, valkey, log } = dependencies;
    const metrics = streamMetrics(dependencies.metrics, log);
    const hub = new Hub(market, clock, metrics);
    this.#dependencies = dependencies;
    this.#shared = { hub, signals, keys, market, clock, metrics, onClosed: (stream) => this.#forget(stream) };
    this.#cashier = new Cashier(dependencies);
    this.#seats = new Seats(valkey, keys);
    this.#sessions = new Sessions(db, clock);
  }

  open(applicant: Applicant): void {
    const { governor, traffic, clock } = this.#dependencies;
    void this.#answer(applicant.exchange, async (caller) => {
      const pass = await this.#identify(applicant);
      if (pass instanceof Refusal) return pass;
      const address = traffic.addressOf(applicant.exchange.request);
      const channel: Channel = { transport: applicant.transport, queryType: "stream", address };
      const refusal =
        governor.admit(pass.key.priority, clock.now()) ?? (await this.#admit(applicant, pass, channel, caller));
      if (refusal) this.#cashier.recordRefusal(pass.key.id, channel, refusal, String(pass.assets ?? ""));
      return refusal;
    });
  }

  /** It takes a token and needs quota to be left, but spends none: the stream will. */
  createSession(exchange: Exchange, asked: unknown): void {
    const { market, clock } = this.#dependencies;
    void this.#answer(exchange, async (caller) => {
      const pass = await this.#passOfKey(presentedKey(exchange.request.headers), asked);
      if (pass instanceof Refusal) return pass;
      const { key, secretMark } = pass;
      const { allowance, verdict } = await this.#cashier.take(key);
      caller.allowance = allowance;
      if (verdict) return verdict;
      allowance.refund(clock.now());

      const assets = readOpeningAssets(asked, true, market);
      if (assets instanceof Refusal) return assets;
      const made =
        tooManyAssets(key, assets.length) ?? (await this.#sessions.create({ keyId: key.id, secretMark, assets }));
      if (made instanceof Refusal) return made;
      const body = { session_id: made.id, assets, expires_in: SESSION_SECONDS, expires_at: made.expiresAt };
      sendJson(exchange, { allowance, timeMs: clock.now() }, "/stream/sessions", JSON.stringify(body));
      return undefined;
    });
  }

  close(): void {
    this.#isClosing = true;
    for (const stream of this.#streams) stream.end(RESTART);
  }

  /** Runs `work`, which answers a success itself, and answers its refusal or its failure. */
  async #answer(exchange: Exchange, work: (caller: Caller) => Promise<Refusal | undefined>): Promise<void> {
    const { metrics, clock } = this.#shared;
    const startMs = performance.now();
    const caller: Caller = { allowance: undefined, timeMs: 0 };
    const refusal = await work(caller).catch((error: Error) => {
      const refusal = refusalFor(error);
      if (refusal === INTERNAL) metrics.fault(error);
      return refusal;
    });
    try {
      if (refusal) sendRefusal(exchange, { ...caller, timeMs: clock.now() }, refusal);
      else metrics.subscriptionTook((performance.now() - startMs) / 1000);
    } catch {
      exchange.request.socket.destroy();
    }
  }

  async #identify({ exchange, query }: Applicant): Promise<Pass | Refusal> {
    const { keys, changes } = this.#dependencies;
    if (query.session_id === undefined) {
      const secret = presentedKey(exchange.request.headers);
      return secret ? this.#passOfKey(secret, query.assets ?? query.asset) : NO_KEY;
    }
    if (query.assets !== undefined) return TWO_LISTS;
    const session = await this.#sessions.redeem(query.session_id);
    if (session instanceof Refusal) return session;
    const { keyId, secretMark, assets } = session;
    // The node that made the session may have heard of a new key, login or rotation before this one.
    if (lapseOf(keys, keyId, secretMark)) await Promise.all([changes.refresh("keys"), changes.refresh("logins")]);
    return lapseOf(keys, keyId, secretMark) ?? { key: keys.get(keyId) as ApiKey, secretMark, assets };
  }

  async #passOfKey(secret: Credential | undefined, assets: unknown): Promise<Pass | Refusal> {
    const { keys } = this.#dependencies;
    const key = await keys.authenticate(secret);
    return key instanceof Refusal ? key : { key, secretMark: keys.secretMark(key.id, secret), assets };
  }

  async #admit(applicant: Applicant, pass: Pass, channel: Channel, caller: Caller): Promise<Refusal | undefined> {
    const { market, clock } = this.#dependencies;
    const { key, secretMark } = pass;
    const { allowance, verdict } = await this.#cashier.take(key);
    caller.allowance = allowance;
    if (verdict) return verdict;
    // Whatever has not been handed on by the end is given back.
    using quota = new DisposableStack();
    using place = new DisposableStack();
    quota.defer(() => allowance.refund(clock.now()));

    const filter = readSignalFilter(applicant.query.signals);
    if (filter instanceof Refusal) return filter;
    const assets = readOpeningAssets(pass.assets, applicant.transport === "websocket" || filter !== undefined, market);
    if (assets instanceof Refusal) return assets;
    const seat =
      tooManyAssets(key, assets.length) ?? signalsRefusal(key, filter) ?? (await this.#seats.claim(key, clock.now()));
    if (seat instanceof Refusal) return seat;
    place.defer(() => seat.release());
    if (this.#isClosing) return SHUTTING_DOWN;
    const { socket, headers } = applicant.exchange.request;
    if (!socket.readable || !socket.writable) return void socket.destroy();

    quota.move();
    const outcome = this.#cashier.settle(allowance, channel, assets);
    if (outcome instanceof Refusal) return outcome;
    const link = applicant.accept(corsHeaderLines(headers) + rateLimitHeaderLines(allowance, clock.now()));
    if (!link) return undefined;
    const fare = new Fare(this.#cashier, channel, clock, outcome === "paid");
    const stream = new Stream(this.#shared, link, { key, secretMark, seat, fare });
    place.move();
    this.#streams.add(stream);
    this.#stopReviewing ??= clock.every(REVIEW_MS, () => this.#review());
    stream.start(assets, filter);
    return undefined;
  }

  #review(): void {
    const nowMs = this.#dependencies.clock.now();
    this.#seats.review(nowMs);
    for (const stream of this.#streams) stream.review(nowMs);
  }

  #forget(stream: Stream): void {
    this.#streams.delete(stream);
    if (this.#streams.size > 0) return;
    this.#stopReviewing?.();
    this.#stopReviewing = undefined;
  }
}
