import { parseArgs } from "node:util";
import { messageOf, OperatorError } from "@tickwell/core/errors";

const SECONDS = { default: 4, min: 1, max: 120 };

export interface Options {
  scenarios: string[];
  /** The measured part of one round. */
  seconds: number;
  profile: boolean;
  help: boolean;
}

export function usage(scenarios: string[]): string {
  return `Usage: npm run bench -- [${scenarios.join("] [")}] [--seconds N] [--profile]

  --seconds N  measure each round for N seconds (default ${SECONDS.default})
  --profile    write a V8 CPU profile of each of Tickwell's rounds to this folder`;
}

export function readOptions(args: string[], known: string[]): Options {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        seconds: { type: "string", default: String(SECONDS.default) },
        profile: { type: "boolean", default: false },
        help: { type: "boolean", short: "h", default: false },
      },
    });
    const unknown = positionals.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`There is no scenario "${unknown}".`);
    const seconds = Number(values.seconds);
    if (!(seconds >= SECONDS.min && seconds <= SECONDS.max)) {
      throw new Error(`--seconds takes a number from ${SECONDS.min} to ${SECONDS.max}, not "${values.seconds}".`);
    }
    return { ...values, seconds, scenarios: positionals.length > 0 ? positionals : known };
  } catch (error) {
    throw new OperatorError(`${messageOf(error)}\n${usage(known)}`);
  }
}
