import type { Row } from "@tickwell/core/db";

export const MODEL_TASKS = ["vision", "forecast", "sentiment", "explanation"] as const;
export const MODEL_APIS = ["huggingface", "openai"] as const;

/** A forecast is for this many candles. */
export const HORIZON_BARS = 12;

/** A row of the registry, ready to call. Its token is undefined if it cannot be decrypted. */
export type Model = Omit<Row<"models">, "token" | "enabled"> & { token?: string | null | undefined };

/** What each task is given. */
export interface Inputs {
  vision: Buffer;
  forecast: { closes: number[]; range: number };
  sentiment: { symbol: string; headlines: string[] };
  explanation: string;
}

/** Posts to the model, at a path below its URL, and returns its JSON. */
export type Post = (path: string, body: object) => Promise<unknown>;

/** How one kind of endpoint does each task: a score from -1 to 1, or for an explanation, text. */
export type Dialect = {
  [Task in keyof Inputs]: (
    post: Post,
    input: Inputs[Task],
    model: Model,
  ) => Promise<Task extends "explanation" ? string : number>;
};

/** Its message is safe to show to anyone. */
export class ModelFailure extends Error {}

export const EXPLAIN =
  "Reword this analysis of a price chart for a beginner, in at most 80 words of plain text. Use no number that it does not contain. Give no advice, and promise nothing.";
