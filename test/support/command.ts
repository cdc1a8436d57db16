import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";
import type { StackFile } from "../../packages/cli/src/local/stack-file.ts";
import { type Environment, SETTINGS } from "../../packages/core/src/config/index.ts";
import { eventually } from "./node.ts";
import { stopWithUs } from "./reaper.ts";
import { scratchFolder } from "./stores.ts";

export const ROOT = resolve(import.meta.dirname, "../..");

export interface Command {
  child: ChildProcess;
  /** Both streams, so far. */
  output(): string;
  finished: Promise<{ code: number | null; stdout: string; stderr: string }>;
}

interface CommandOptions {
  cwd?: string;
  env?: Environment;
}

/** Runs a program as a user would, but free of the developer's own settings. */
export function run(program: string, args: string[], { cwd = scratchFolder(), env }: CommandOptions = {}): Command {
  const inherited = Object.entries(process.env).filter(([name]) => !(name in SETTINGS) && !name.startsWith("npm_"));
  const child = spawn(program, args, { cwd, env: { ...Object.fromEntries(inherited), ...env }, detached: true });
  stopWithUs(child);
  const text = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].on("data", (data) => {
      text[name] += data;
    });
  }
  const finished = once(child, "close").then(([code]) => ({ code, ...text }));
  onTestFinished(async () => {
    child.kill("SIGTERM");
    await finished;
  });
  return { child, output: () => text.stdout + text.stderr, finished };
}

export function tickwell(args: string[], options?: CommandOptions): Command {
  return run(process.execPath, [join(ROOT, "scripts/tickwell.js"), ...args], {
    ...options,
    env: { DRAIN_SECONDS: "0", BACKFILL: "off", ...options?.env },
  });
}

export interface Served extends Command {
  pid: number;
  url: string;
  ops_url: string;
  udp_port: number;
}

/** `tickwell serve` on free ports, once it listens. The database's exchange rows must point at a stand-in. */
export async function serve(args: string[], options: CommandOptions = {}): Promise<Served> {
  const ports = Object.keys(SETTINGS).flatMap((name) => (/(^|_)PORT$/.test(name) ? [[name, "0"]] : []));
  const env = { ...Object.fromEntries(ports), ...options.env };
  const command = tickwell(["serve", ...args], { ...options, env });
  const line = (): string | undefined => /^.*"Listening"\}$/m.exec(command.output())?.[0];
  await eventually(() => line() ?? command.child.exitCode !== null);
  if (line() === undefined) throw new Error(`It did not start:\n${command.output()}`);
  return { ...command, ...JSON.parse(line() ?? "") };
}

/** Waits for a starting stack, and returns its stack.json. */
export async function stackOf(command: Command, folder: string): Promise<StackFile> {
  await eventually(() => command.output().includes("Press Ctrl-C") || command.child.exitCode !== null);
  if (command.child.exitCode !== null) throw new Error(`The stack did not start:\n${command.output()}`);
  return JSON.parse(readFileSync(join(folder, "stack.json"), "utf8"));
}
