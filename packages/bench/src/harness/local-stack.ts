import { spawn } from "node:child_process";
import { once } from "node:events";
import { readStackFile, type StackFile } from "@tickwell/cli/local";
import type { Bench } from "./bench.ts";
import { isolated, ROOT } from "./child.ts";
import { LONG_PATIENCE_MS } from "./run.ts";

const KEPT_OUTPUT_CHARACTERS = 2000;

export interface LocalStack extends AsyncDisposable {
  file: StackFile;
  /** The end of what it has written to stderr. */
  output(): string;
}

/** Types `npm start` on both cores, as a user would, and waits until the stack is ready. */
export async function npmStart({ run, cores, folder }: Bench, dataFolder: string): Promise<LocalStack> {
  const command = ["npm", "--prefix", ROOT, "start", "--", "--port", "0", "--data", dataFolder];
  const npm = spawn("taskset", ["-c", `${cores.load},${cores.server}`, ...command], {
    ...isolated(folder, { NODE_OPTIONS: "--inspect-port=127.0.0.1:0", npm_config_update_notifier: "false" }),
    // A group of its own, to be stopped as Ctrl-C would. A shim for node passes no signal on.
    detached: true,
    stdio: ["ignore", "ignore", "pipe"],
  });
  let output = "";
  npm.stderr.setEncoding("utf8").on("data", (text: string) => {
    output = (output + text).slice(-KEPT_OUTPUT_CHARACTERS);
  });
  let isStopping = false;
  const ended = once(npm, "close").then(() => isStopping || run.fail(`npm start ended:\n${output}`), run.fail);

  await using parts = new AsyncDisposableStack();
  parts.defer(async () => {
    isStopping = true;
    if (npm.exitCode === null && npm.signalCode === null) process.kill(-(npm.pid as number), "SIGINT");
    await ended;
  });
  await run.until("the local stack", () => readStackFile(dataFolder) !== undefined, LONG_PATIENCE_MS);
  const running = parts.move();
  return {
    file: readStackFile(dataFolder) as StackFile,
    output: () => output,
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
