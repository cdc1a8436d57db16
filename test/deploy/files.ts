import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@tickwell/testing";

export const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");
