import { fileURLToPath } from "node:url";
import { run } from "@tickwell/testing";
import { gone, inEach } from "./breaks.ts";

/** A flag or an argument. */
export interface Input {
  value: "none" | "one" | "many";
  required: boolean;
  choices?: string[] | undefined;
}

/** By command, such as `tickwell keys create`, and then by flag or position. */
export type Commands = Record<string, Record<string, Input>>;

export interface CommandLine {
  /** Of every command, one after another. */
  help: string;
  /** What the help says and more, such as which flags are required, in a form that can be compared. */
  commands: Commands;
}

export async function currentCommandLine(): Promise<CommandLine> {
  const script = fileURLToPath(new URL("describe-commands.ts", import.meta.url));
  const { code, stdout, stderr } = await run(process.execPath, [script]).finished;
  if (code !== 0) throw new Error(`The command did not load:\n${stderr}`);
  return JSON.parse(stdout);
}

/** What a script that was written for the earlier commands would miss. */
export function commandBreaks(before: Commands, after: Commands): string[] {
  return inEach("Command", before, after, (at, had, has) => [
    ...inEach(at, had, has, inputBreaks),
    ...Object.keys(has)
      .filter((name) => has[name]?.required && !had[name]?.required)
      .map((name) => `${at} ${name} is now required`),
  ]);
}

function inputBreaks(at: string, was: Input, is: Input): string[] {
  const breaks = is.choices ? gone(`${at} choice`, was.choices ?? ["of any value"], is.choices) : [];
  const takesAsMuch = was.value === is.value || (was.value === "one" && is.value === "many");
  return takesAsMuch ? breaks : [...breaks, `${at} now takes ${is.value} in place of ${was.value}`];
}
