import { fileURLToPath } from "node:url";
import type { Document } from "./model.ts";
import { typesOf } from "./types.ts";

const inRepository = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** The text of each generated file, by its path. */
export function filesOf(document: Document): Map<string, string> {
  return new Map([
    [
      inRepository("services/console/src/reference/openapi.json"),
      `${inLines(JSON.parse(JSON.stringify(document)), 3)}\n`,
    ],
    [inRepository("packages/client/src/api.gen.ts"), typesOf(document)],
  ]);
}

/** JSON with a line for each operation and component, which is small and still shows in a diff what has changed. */
function inLines(value: unknown, depth: number): string {
  if (depth === 0 || typeof value !== "object" || value === null || Array.isArray(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([name, each]) => `${JSON.stringify(name)}:${inLines(each, depth - 1)}`);
  return `{\n${members.join(",\n")}}`;
}
