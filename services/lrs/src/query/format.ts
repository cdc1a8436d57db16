import { invalid } from "./filters.ts";

export const FORMATS = {
  json: { type: "application/json", extension: "json" },
  csv: { type: "text/csv", extension: "csv" },
  tsv: { type: "text/tab-separated-values", extension: "tsv" },
  text: { type: "text/plain", extension: "txt" },
} as const;

export type Format = keyof typeof FORMATS;
export type FileFormat = Exclude<Format, "json">;

const NAMES = Object.keys(FORMATS) as Format[];

/** The `format` parameter, or else the best that `Accept` allows, or else JSON. */
export function chooseFormat(asked: string | undefined, accept = ""): Format {
  if (asked !== undefined) {
    const wanted = asked.toLowerCase().replace(/^\./, "");
    const format = NAMES.find((name) => name === wanted || FORMATS[name].extension === wanted);
    if (!format) throw invalid(`format must be one of ${NAMES.join(", ")}.`);
    return format;
  }
  const offers = accept
    .toLowerCase()
    .split(",")
    .flatMap((range) => {
      const [type, ...parameters] = range.split(";").map((part) => part.trim());
      const weight = Number(parameters.find((parameter) => parameter.startsWith("q="))?.slice(2) ?? 1);
      const format = NAMES.find((name) => FORMATS[name].type === type);
      return format && weight > 0 ? [{ format, weight }] : [];
    });
  return offers.sort((a, b) => b.weight - a.weight)[0]?.format ?? "json";
}
