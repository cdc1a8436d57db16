import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { driverVariables, type Environment, readEnvFile } from "@tickwell/core/config";

/** Where the user stands. `npm start` moves to the package's folder first, and keeps the real one in INIT_CWD. */
function userDirectory(): string {
  const { INIT_CWD, npm_lifecycle_event, npm_package_json = "" } = process.env;
  const wasMoved = npm_lifecycle_event === "start" && dirname(npm_package_json) === process.cwd();
  return (wasMoved && INIT_CWD) || process.cwd();
}

export function userPath(path: string): string {
  // A shell leaves the tilde alone in `replay:~/feeds` and `--data=~/x`.
  return resolve(userDirectory(), path.startsWith("~/") ? join(homedir(), path.slice(2)) : path);
}

/** The process's variables, over those in `.env`. Credentials in that file are also put where drivers look for them. */
export function readEnvironment(): Environment {
  const file = readEnvFile(userPath(".env"));
  for (const [name, value] of Object.entries(driverVariables(file))) process.env[name] ??= value;
  return { ...file, ...process.env };
}
