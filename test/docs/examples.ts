import { spawnSync } from "node:child_process";
import type { Page } from "./pages.ts";

/** One thing that a reader would type, send or be shown. */
export interface Example {
  /** A block's language, or `request` for a route with a whole JSON body, in backticks. */
  kind: string;
  text: string;
  /** The output that the page shows for it. */
  shown: string;
  /** The reason in its marker. */
  notRun: string | undefined;
}

/** `<!-- not run: REASON -->` above a block, or `<!-- not run (docker, ssh): REASON -->` for those commands alone. */
const MARKER = /^<!-- not run(?: \((?<starts>[^)]+)\))?: (?<reason>\S.*) -->$/;
const PICTURES = ["", "text", "mermaid"];

export function examplesOf({ path, tokens }: Page): Example[] {
  const examples: Example[] = [];
  let marker: Record<string, string | undefined> | undefined;
  for (const token of tokens) {
    if (token.type === "space") continue;
    if (token.type === "code" && !PICTURES.includes(token.lang ?? "")) {
      const starts = marker?.starts?.split(", ") ?? [""];
      for (const part of partsOf(token.lang ?? "", token.text)) {
        const isMarked = starts.some((start) => part.text.startsWith(start));
        examples.push({ ...part, notRun: isMarked ? marker?.reason : undefined });
      }
    } else if (marker) {
      throw new Error(`${path}: the marker "${marker.reason}" is not directly above an example.`);
    } else if (token.type === "codespan" && /^(POST|PUT|PATCH) \/[^\s{]+ \{"\w+":[^…]+\}$/.test(token.text)) {
      examples.push({ kind: "request", text: token.text, shown: "", notRun: undefined });
    }
    marker = token.type === "html" ? MARKER.exec(token.text.trim())?.groups : undefined;
  }
  return examples;
}

function partsOf(language: string, text: string): Omit<Example, "notRun">[] {
  if (language === "sh" || language === "console") return commandsOf(text, language === "console");
  if (language === "json" || language === "http") return [{ kind: "reply", text, shown: text }];
  return [{ kind: language, text, shown: text.match(/(?<=^\/\/ )\{.*/gm)?.join("\n") ?? "" }];
}

/** Output is whatever follows a `$ ` line in a console block, and a `# {…}` line in a script. */
function commandsOf(block: string, hasPrompts: boolean): Omit<Example, "notRun">[] {
  const commands: Omit<Example, "notRun">[] = [];
  for (const line of block.split("\n")) {
    const last = commands.at(-1);
    if (last && !isWhole(last.text)) last.text += `\n${line}`;
    else if (last && (hasPrompts ? !line.startsWith("$ ") : line.startsWith("# {")))
      last.shown += `${line.replace(/^# /, "")}\n`;
    else if (!/^\s*(#|$)/.test(line)) commands.push({ kind: "sh", text: line.replace(/^\$ /, ""), shown: "" });
  }
  return commands;
}

function isWhole(command: string): boolean {
  if (command.endsWith("\\")) return false;
  return !/['"{(|&]/.test(command) || spawnSync("bash", ["-n", "-c", command]).status === 0;
}
