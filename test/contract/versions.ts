import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@tickwell/testing";

export const VERSIONS_FOLDER = join(import.meta.dirname, "versions");
export const CURRENT_DOCUMENT = join(ROOT, "services/console/src/reference/openapi.json");

/** What `npm run freeze` wrote for one version. */
export class FrozenVersion {
  readonly name: string;

  static all(): FrozenVersion[] {
    return readdirSync(VERSIONS_FOLDER, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => new FrozenVersion(name));
  }

  private constructor(name: string) {
    this.name = name;
  }

  path(file: string): string {
    return join(VERSIONS_FOLDER, this.name, file);
  }

  text(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  json<Content>(file: string): Content {
    return JSON.parse(this.text(file));
  }
}

/** SHA-256, by file name. */
export function migrationHashes(folder = join(ROOT, "migrations")): Record<string, string> {
  const hashOf = (file: string) =>
    createHash("sha256")
      // Git may check the files out with Windows line ends.
      .update(readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n"))
      .digest("hex");
  const files = readdirSync(folder).filter((file) => file.endsWith(".sql"));
  return Object.fromEntries(files.sort().map((file) => [file, hashOf(file)]));
}

/** A database that ran the earlier migrations would never get an edit, and refuses a new one that sorts among them. */
export function migrationBreaks(before: Record<string, string>, after: Record<string, string>): string[] {
  const last = Object.keys(before).sort().at(-1) ?? "";
  return Object.keys({ ...before, ...after }).flatMap((file) => {
    if (!before[file]) return file < last ? `Migration ${file} must come after ${last}` : [];
    if (!after[file]) return `Migration ${file} is gone`;
    return before[file] === after[file] ? [] : `Migration ${file} was edited`;
  });
}
