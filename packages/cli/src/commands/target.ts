import { systemClock } from "@tickwell/core/clock";
import { readSettings, type Settings } from "@tickwell/core/config";
import { OperatorError } from "@tickwell/core/errors";
import { followSecrets } from "@tickwell/core/secrets";
import { Option } from "commander";
import { readEnvironment, userPath } from "../environment.ts";
import { readStackFile, type StackFile } from "../local/stack-file.ts";

export const DEFAULT_DATA_FOLDER = ".tickwell";

type Store = "DATABASE_URL" | "USAGE_QUEUE_URL";

export function dataOption(): Option {
  const description = `use the local stack in this folder (default: the environment, else ${DEFAULT_DATA_FOLDER})`;
  return new Option("--data <dir>", description);
}

/** The database or queue that an operator's command works on. */
export async function target(setting: Store, data: string | undefined): Promise<string> {
  const url = data === undefined ? await configured(setting) : undefined;
  return url ?? runningStack(data, setting)[setting === "DATABASE_URL" ? "database_url" : "usage_queue_url"];
}

async function configured(setting: Store): Promise<string | undefined> {
  const settings = readSettings(readEnvironment());
  return settings[setting] ?? (await followSecrets(settings, systemClock)())[setting];
}

export function runningStack(data: string | undefined, otherwise: keyof Settings | "--url"): StackFile {
  const folder = userPath(data ?? DEFAULT_DATA_FOLDER);
  const stack = readStackFile(folder);
  if (stack) return stack;
  throw new OperatorError(
    `No local stack is running in ${folder}: run "npm start" or "tickwell start" first, or set ${otherwise}.`,
  );
}
