// Installs the workspace, Node 24 included, unless it is up to date. It runs on Node 20.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// pnpm 11 does not run on Node 20.
const PNPM = "pnpm@10.34.9";

const root = fileURLToPath(new URL("..", import.meta.url));
const stampFile = join(root, "node_modules/.installed");
const stamp = createHash("sha256")
  .update(readFileSync(join(root, "pnpm-lock.yaml")))
  .update(`${process.platform} ${process.arch}`)
  .digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
  console.error("Installing dependencies. This happens once, and takes about a minute.");
  const { status, error } = spawnSync(
    "npx",
    ["--yes", PNPM, "install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"],
    // Progress goes to stderr, so that a command's own output stays clean.
    { cwd: root, stdio: ["ignore", 2, 2] },
  );
  if (status !== 0) {
    console.error(
      `The install failed${error ? `: ${error.message}` : ""}. Put right what it says, and run this again.`,
    );
    process.exit(1);
  }
  writeFileSync(stampFile, stamp);
}
