import type { Clock } from "@tickwell/core/clock";
import { readCapped, readRetryAfter } from "@tickwell/core/fetch";
import type { Logger } from "@tickwell/core/telemetry";
import { huggingFace } from "./huggingface.ts";
import { type Inputs, type Model, ModelFailure, type Post } from "./model.ts";
import { openAi } from "./openai.ts";

const DIALECTS = { huggingface: huggingFace, openai: openAi };
const MAX_ANSWER_BYTES = 256 * 1024;
const MAX_WORDING = 1500;
/** A model that is down is left alone for this long, so that it does not cost every analysis its time limit. */
export const PAUSE_MS = 30_000;
/** The most of a `Retry-After` that is heeded. */
const MAX_PAUSE_MS = 600_000;
/** As in "50k" and "seventy thousand". An analysis writes every figure in full, so such a one is the model's own. */
const SCALED_FIGURE = /\p{Nd}\s?(k|bn|mn)\b|\b(hundred|thousand|million|billion)\b/iu;

/** What came of asking a model. One of the last three is set. */
export interface Verdict {
  name: string;
  task: Model["task"];
  model: string | null;
  score: number | null;
  text: string | null;
  failure: string | null;
}

/** Asks the operator's models. It never throws for one that fails. */
export class ModelCaller {
  readonly #clock: Clock;
  readonly #log: Logger;
  /** By all of a model's settings, so that one which has been put right is asked at once. */
  readonly #pauses = new Map<string, { untilMs: number; cause: string }>();

  constructor({ clock, log }: { clock: Clock; log: Logger }) {
    this.#clock = clock;
    this.#log = log;
  }

  /** All at once, and only those whose task has an input. */
  async askAll(models: Model[], inputs: Partial<Inputs>): Promise<Verdict[]> {
    for (const [key, { untilMs }] of this.#pauses) if (this.#clock.now() >= untilMs) this.#pauses.delete(key);
    return Promise.all(
      models.flatMap((model) => {
        const [input, pause] = [inputs[model.task], this.#pauses.get(JSON.stringify(model))];
        if (input === undefined) return [];
        return pause ? verdictOf(model, { failure: `${pause.cause}, a moment ago` }) : this.ask(model, input);
      }),
    );
  }

  /** Even during a pause, which an answer ends. */
  async ask(model: Model, input: Inputs[Model["task"]]): Promise<Verdict> {
    try {
      const post: Post = (path, body) => this.#post(model, path, body);
      const answer = await DIALECTS[model.api][model.task](post, input as never, model);
      if (typeof answer === "string") return verdictOf(model, { text: checkedWording(answer, input as string) });
      return verdictOf(model, { score: Math.round(100 * answer) / 100 });
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error;
      this.#log.warn({ model: model.name, cause: error.message }, "A model failed");
      return verdictOf(model, { failure: error.message });
    }
  }

  async #post(model: Model, path: string, body: object): Promise<unknown> {
    const { url, token, timeout_ms } = model;
    if (token === undefined) throw new ModelFailure("its token was saved under another KEY_ENCRYPTION_SECRET");
    const target = new URL(url);
    if (!target.pathname.endsWith(path)) target.pathname = target.pathname.replace(/\/$/, "") + path;
    const limit = new AbortController();
    const cancel = this.#clock.after(timeout_ms, () => limit.abort());
    const pause = (cause: string, askedMs = 0): ModelFailure => {
      const untilMs = this.#clock.now() + Math.min(Math.max(PAUSE_MS, askedMs), MAX_PAUSE_MS);
      this.#pauses.set(JSON.stringify(model), { untilMs, cause });
      return new ModelFailure(cause);
    };
    try {
      const response = await fetch(target, {
        ...{ method: "POST", body: JSON.stringify(body), redirect: "manual", signal: limit.signal },
        headers: { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
      });
      if (!response.ok) {
        await response.body?.cancel();
        const cause = `it answered HTTP ${response.status}`;
        // These are about one input, and one user's picture must not turn the model off for the rest.
        if ([400, 413, 422].includes(response.status)) throw new ModelFailure(cause);
        throw pause(cause, readRetryAfter(response.headers.get("retry-after"), this.#clock.now()));
      }
      const answer: unknown = JSON.parse((await readCapped(response, MAX_ANSWER_BYTES)).toString());
      this.#pauses.delete(JSON.stringify(model));
      return answer;
    } catch (error) {
      if (error instanceof ModelFailure) throw error;
      if (limit.signal.aborted) throw pause(`it did not answer within ${timeout_ms} ms`);
      // In words of our own, since the error's may hold the address.
      if (error instanceof TypeError) throw pause("it could not be reached");
      throw pause(`its answer is not JSON of at most ${MAX_ANSWER_BYTES / 1024} KB`);
    } finally {
      cancel();
    }
  }
}

function verdictOf({ name, task, model }: Model, outcome: Partial<Verdict>): Verdict {
  return { name, task, model, score: null, text: null, failure: null, ...outcome };
}

/** Prices and levels come from the computation alone, so wording with a number of its own is thrown away. */
function checkedWording(answer: string, facts: string): string {
  const text = answer
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .toWellFormed();
  if (text === "" || text.length > MAX_WORDING)
    throw new ModelFailure(`its wording is empty, or over ${MAX_WORDING} characters`);
  const numbersIn = (some: string): number[] =>
    (some.match(/\p{Nd}+(?:[.,]\p{Nd}+)*/gu) ?? []).map((digits) => Number(digits.replaceAll(",", "")));
  const given = new Set(numbersIn(facts));
  if (SCALED_FIGURE.test(text) || numbersIn(text).some((number) => !given.has(number)))
    throw new ModelFailure("its wording has a number that was not computed");
  return text;
}
