// Hugging Face's task endpoints: the URL is the model's own, and each task has its own shapes.
import { mean, toScore } from "@tickwell/analytics";
import { type Dialect, EXPLAIN, HORIZON_BARS, ModelFailure } from "./model.ts";

const LEANINGS: [words: RegExp, score: number][] = [
  [/\b(bull\w*|positive|up|uptrend|buy|long)\b/, 1],
  [/\b(bear\w*|negative|down|downtrend|sell|short)\b/, -1],
  [/\b(neutral|sideways|flat|range|hold)\b/, 0],
];

export const huggingFace: Dialect = {
  async vision(post, image) {
    return leaningOf(await post("", { inputs: image.toString("base64") }));
  },

  async sentiment(post, { headlines }) {
    const answer = await post("", { inputs: headlines });
    // A list of labels for each text or, from some servers, only each text's best label.
    return mean(
      listIn(answer)
        .flatMap((each) => (Array.isArray(each) && isOnePerText(each) ? each : [each]))
        .map(leaningOf),
    );
  },

  /** In the shapes of Chronos's endpoints, since Hugging Face has none of its own for this. */
  async forecast(post, { closes, range }) {
    const answer = await post("", { inputs: [{ target: closes }], parameters: { prediction_length: HORIZON_BARS } });
    const end: unknown = listIn(Object(listIn(Object(answer).predictions)[0]).mean).at(-1);
    if (typeof end !== "number") throw new ModelFailure("its forecast is not a list of numbers");
    return toScore((end - (closes.at(-1) as number)) / (2 * range));
  },

  async explanation(post, facts) {
    const parameters = { max_new_tokens: 200, return_full_text: false };
    const answer = await post("", { inputs: `${EXPLAIN}\n\n${facts}\n\nIn plain words:`, parameters });
    const text: unknown = Object([answer].flat()[0]).generated_text;
    if (typeof text !== "string") throw new ModelFailure("its answer has no generated_text");
    return text;
  },
};

function listIn(value: unknown): unknown[] {
  if (!Array.isArray(value) || value.length === 0)
    throw new ModelFailure("its answer is not the list that the task calls for");
  return value;
}

/** One text's labels add up to 1 at most. */
function isOnePerText(labels: unknown[]): boolean {
  return labels.reduce((total: number, each) => total + Number(Object(each).score), 0) > 1.01;
}

/** The bullish labels' probability, less the bearish ones'. */
function leaningOf(labels: unknown): number {
  const known = [labels].flat().flatMap((each) => {
    const { label, score } = Object(each);
    const words = String(label).toLowerCase().replaceAll("_", " ");
    const leaning = LEANINGS.find(([pattern]) => pattern.test(words));
    return leaning && typeof score === "number" ? leaning[1] * score : [];
  });
  if (known.length === 0) throw new ModelFailure("none of its labels says bullish, bearish or neutral");
  return toScore(known.reduce((total, score) => total + score));
}
