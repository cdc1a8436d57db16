#!/usr/bin/env node
// The tickwell command. It installs and builds if it must, then hands over to the workspace's Node 24.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { build } from "./build.js";
import { buildWeb } from "./build-web.js";
import { HEAP_FLAGS } from "./heap-flags.js";

// glibc would give each of Node's threads a heap of its own.
const env = { MALLOC_ARENA_MAX: "2", ...process.env };

await import("./install.js");
if (["start", "serve"].includes(process.argv[2] ?? "")) await buildWeb();

const node = fileURLToPath(new URL("../node_modules/node/bin/node", import.meta.url));
const args = [...HEAP_FLAGS, ...process.execArgv, await build(), ...process.argv.slice(2)];

if (process.execve) {
  process.execve(node, [node, ...args], env);
} else {
  // Node 20 cannot replace itself. The child stops when the IPC channel closes, so it never outlives this process.
  const child = spawn(node, args, { env, stdio: ["inherit", "inherit", "inherit", "ipc"] });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("exit", (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code));
}
