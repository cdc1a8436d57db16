#!/usr/bin/env node
// The tickwell command. It starts on Node 20 or later, and hands over to Node 24 with the flags that a server needs.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { HEAP_FLAGS } from "./heap-flags.js";
import { findPackaged } from "./packaged.js";

const isCheckout = existsSync(new URL("checkout.js", import.meta.url));
const { node, program } = isCheckout ? await (await import("./checkout.js")).buildCheckout() : findPackaged();
// glibc would give each of Node's threads a heap of its own.
const env = { MALLOC_ARENA_MAX: "2", ...process.env };
const args = [...HEAP_FLAGS, ...process.execArgv, program, ...process.argv.slice(2)];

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
