#!/usr/bin/env node
// The tickwell command. It replaces itself with the program, under the flags that a server needs.
import "./require-node.js";
import { existsSync } from "node:fs";
import { HEAP_FLAGS } from "./heap-flags.js";
import { findPackaged } from "./packaged.js";

const isCheckout = existsSync(new URL("checkout.js", import.meta.url));
const program = isCheckout ? await (await import("./checkout.js")).buildCheckout() : findPackaged();
// glibc would give each of Node's threads a heap of its own.
const env = { MALLOC_ARENA_MAX: "2", ...process.env };
const args = [...HEAP_FLAGS, ...process.execArgv, program, ...process.argv.slice(2)];

if (!process.execve) {
  console.error("Tickwell runs on Linux and macOS. On Windows, use WSL.");
  process.exit(1);
}
process.execve(process.execPath, [process.execPath, ...args], env);
