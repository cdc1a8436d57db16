// The names that users type and that neither the OpenAPI document nor the commands' flags hold.
import { readFileSync } from "node:fs";
import manifest from "../../../package.json" with { type: "json" };
import { CHECK_NAMES } from "../../../packages/cli/src/doctor/check.ts";
import { SERVICES } from "../../../packages/cli/src/node/node.ts";
import * as sdk from "../../../packages/client/src/index.ts";
import * as udp from "../../../packages/client/src/udp.ts";
import { PARAMETERS, REPORT_PARAMETERS, SETTINGS } from "../../../packages/core/src/config/index.ts";
import { gone } from "./breaks.ts";

/** By their kind. */
export type Names = Record<string, string[]>;

export function currentNames(): Names {
  const source = (file: string) =>
    readFileSync(new URL(`../../../packages/client/src/${file}`, import.meta.url), "utf8");
  const names = {
    "Entry point": Object.keys(manifest.exports),
    "Export of tickwell/client": [...exportsOf(source("index.ts")), ...membersOf(sdk)],
    "Export of tickwell/client/udp": [...exportsOf(source("udp.ts")), ...membersOf(udp)],
    Setting: Object.keys(SETTINGS),
    Parameter: Object.keys(PARAMETERS),
    "Report parameter": Object.keys(REPORT_PARAMETERS),
    Service: [...SERVICES],
    "Check of the doctor": [...CHECK_NAMES],
  };
  return Object.fromEntries(Object.entries(names).map(([kind, each]) => [kind, each.sort()]));
}

export function nameBreaks(before: Names, after: Names): string[] {
  return Object.entries(before).flatMap(([kind, names]) => gone(kind, names, after[kind] ?? []));
}

/** From the source, since types leave no trace in a loaded module. */
export function exportsOf(source: string): string[] {
  if (/^export (type )?\*/m.test(source)) throw new Error("The SDK must list its exports by name.");
  const lists = [...source.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list = ""]) => list.split(","));
  const declarations = source.match(/^export (?:async )?(?:class|const|function\*?|interface|type) \w+/gm) ?? [];
  return [...lists, ...declarations].flatMap((each) => each.match(/\w+(?=\s*$)/) ?? []);
}

/** The methods of a module's classes, such as `Tickwell.price`. */
function membersOf(module: Record<string, unknown>): string[] {
  return Object.entries(module).flatMap(([name, value]) =>
    Reflect.ownKeys((value as { prototype?: object }).prototype ?? {})
      .filter((member) => member !== "constructor")
      .map((member) => `${name}.${String(member)}`),
  );
}
