// The programs that tests and benchmarks need, and that npm cannot supply.
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

/** @type {Record<string, { commands: string[], apt: string, brew: string }>} */
export const PROGRAMS = {
  Redis: { commands: ["valkey-server", "redis-server"], apt: "redis-server", brew: "valkey" },
  Chromium: { commands: ["chromium", "chromium-browser", "google-chrome"], apt: "chromium", brew: "--cask chromium" },
};

/**
 * @param {string} name One of PROGRAMS.
 * @returns {string | undefined} Where it is on PATH.
 */
export function findProgram(name) {
  return PROGRAMS[name]?.commands.map(onPath).find((path) => path !== undefined);
}

/** @param {string} command */
export function onPath(command) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
  return folders.map((folder) => join(folder, command)).find(existsSync);
}
