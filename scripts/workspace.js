// Installs the workspace.
import "./require-node.js";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./cached-build.js";

const PNPM = "pnpm@12.31.0";
const FLAGS = ["--frozen-lockfile", "--yes"];
const NOT_INHERITED = /^npm_config_(global|location|dry_run|force|json|omit)$/i;

/** The package and the image need nothing of the benchmarks or the infrastructure. */
const FILTERS = { all: [], product: ["tickwell", "@tickwell/cli...", "@tickwell/web..."] };

/**
 * Does nothing if it is up to date.
 * @param {keyof typeof FILTERS} scope
 */
export function installWorkspace(scope) {
  const stampFile = join(root, "node_modules/.installed");
  const hash = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .update(`${process.platform} ${process.arch}`)
    .digest("hex");
  const stamp = scope === "all" ? hash : `${hash} ${scope}`;
  if (existsSync(stampFile) && [hash, stamp].includes(readFileSync(stampFile, "utf8"))) return;

  console.error("Installing dependencies. This happens once, and takes about a minute.");
  const filters = FILTERS[scope].map((name) => `--filter=${name}`);
  const { status, error } = spawnSync("npx", ["--yes", PNPM, "install", ...FLAGS, ...filters], {
    cwd: root,
    // The flags of an npm that runs this, such as --global or --dry-run, are not meant for pnpm.
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))),
    // Progress goes to stderr, so that a command's own output stays clean.
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) {
    console.error(
      `The install failed${error ? `: ${error.message}` : ""}. Put right what it says, and run this again.`,
    );
    process.exit(1);
  }
  writeFileSync(stampFile, stamp);
}
