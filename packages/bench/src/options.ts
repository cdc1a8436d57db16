import { parseArgs } from "node:util";
import { messageOf, OperatorError } from "@tickwell/core/errors";

const SECONDS = { default: 4, min: 1, max: 120 };
const MINUTES = { default: 30, min: 1, max: 24 * 60 };
const SCALE = { default: 1, min: 0.01, max: 1 };

export interface Options {
  scenarios: string[];
  /** The measured part of one round. */
  seconds: number;
  /** The share of the full row counts to use. */
  scale: number;
  /** The length of the soak. */
  minutes: number;
  profile: boolean;
  help: boolean;
}

export function usage(scenarios: string[]): string {
  return `Usage: npm run bench -- [${scenarios.join("] [")}] [--seconds N] [--scale N] [--minutes N] [--profile]

  --seconds N  measure each round for N seconds (default ${SECONDS.default})
  --scale N    use this share of the rows in writer, download and summary (${SCALE.min} to ${SCALE.max})
  --minutes N  soak for N minutes (default ${MINUTES.default})
  --profile    write a V8 CPU profile of each round of serve lpo to this folder`;
}

export function readOptions(args: string[], known: string[]): Options {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        seconds: { type: "string", default: String(SECONDS.default) },
        scale: { type: "string", default: String(SCALE.default) },
        minutes: { type: "string", default: String(MINUTES.default) },
        profile: { type: "boolean", default: false },
        help: { type: "boolean", short: "h", default: false },
      },
    });
    const unknown = positionals.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`There is no scenario "${unknown}".`);
    const seconds = readNumber("seconds", values.seconds, SECONDS);
    const scale = readNumber("scale", values.scale, SCALE);
    const minutes = readNumber("minutes", values.minutes, MINUTES);
    return { ...values, seconds, scale, minutes, scenarios: positionals.length > 0 ? positionals : known };
  } catch (error) {
    throw new OperatorError(`${messageOf(error)}\n${usage(known)}`);
  }
}

function readNumber(name: string, text: string, { min, max }: { min: number; max: number }): number {
  const value = Number(text);
  if (!(value >= min && value <= max))
    throw new Error(`--${name} takes a number from ${min} to ${max}, not "${text}".`);
  return value;
}
