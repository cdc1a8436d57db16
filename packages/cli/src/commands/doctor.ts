import { systemClock } from "@tickwell/core/clock";
import { OperatorError } from "@tickwell/core/errors";
import { Command } from "commander";
import { CHECK_NAMES, type CheckName } from "../doctor/check.ts";
import { readEnvironment } from "../environment.ts";
import { dataOption } from "./target.ts";

const MAX_TIMEOUT_SECONDS = 300;

interface Flags {
  data?: string;
  json?: boolean;
  timeout: string;
}

export function doctorCommand(): Command {
  return new Command("doctor")
    .description("Check the settings and everything that they point to, and say how to fix what is wrong")
    .argument("[checks...]", `only these: any of ${CHECK_NAMES.join(", ")}`)
    .addOption(dataOption())
    .option("--json", "print JSON")
    .option("--timeout <seconds>", "how long to wait for all the checks, which run side by side", "10")
    .action(async (words: string[], flags: Flags) => {
      const order = { names: readNames(words), timeoutMs: readTimeoutMs(flags.timeout), data: flags.data };
      const { examine } = await import("../doctor/examine.ts");
      const { reportText } = await import("../doctor/report.ts");
      const report = await examine({ ...order, environment: readEnvironment(), clock: systemClock });
      const text = flags.json ? JSON.stringify(report, null, 2) : reportText(report);
      // A check that hung still holds its socket, which would keep the process alive.
      process.stdout.write(`${text}\n`, () => process.exit(report.ok ? 0 : 1));
    });
}

function readNames(words: string[]): readonly CheckName[] {
  const names = words.flatMap((word) => word.toLowerCase().split(/[\s,]+/)).filter((name) => name !== "");
  const unknown = names.find((name) => !CHECK_NAMES.some((known) => known === name));
  if (unknown) throw new OperatorError(`There is no check "${unknown}": choose from ${CHECK_NAMES.join(", ")}.`);
  return names.length > 0 ? CHECK_NAMES.filter((name) => names.includes(name)) : CHECK_NAMES;
}

function readTimeoutMs(text: string): number {
  const seconds = Number(text.trim().replace(/s$/i, ""));
  if (seconds >= 1 && seconds <= MAX_TIMEOUT_SECONDS) return Math.round(seconds * 1000);
  throw new OperatorError(`--timeout must be from 1 to ${MAX_TIMEOUT_SECONDS} seconds, not ${JSON.stringify(text)}.`);
}
