import { readSettings } from "@tickwell/core/config";
import { OperatorError } from "@tickwell/core/errors";
import { Option } from "commander";
import { readEnvironment, userPath } from "../environment.ts";
import { readStackFile } from "../local/stack-file.ts";

export const DEFAULT_DATA_FOLDER = ".tickwell";

export function dataOption(): Option {
  return new Option(
    "--data <dir>",
    `use the local stack that runs in this folder (default: DATABASE_URL, else ${DEFAULT_DATA_FOLDER})`,
  );
}

/** The database that an operator's command works on. */
export function databaseUrl(data: string | undefined): string {
  const configured = data === undefined ? readSettings(readEnvironment()).DATABASE_URL : undefined;
  const folder = userPath(data ?? DEFAULT_DATA_FOLDER);
  const url = configured ?? readStackFile(folder)?.database_url;
  if (url === undefined) {
    throw new OperatorError(`No local stack is running in ${folder}: run "npm start" first, or set DATABASE_URL.`);
  }
  return url;
}
