// The programs that tests and benchmarks need, and that npm cannot supply.
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

/**
 * Of the `apt` packages, the first that the system has is installed.
 * @type {Record<string, { commands: string[], apt: string[], brew: string }>}
 */
export const PROGRAMS = {
  Redis: { commands: ["valkey-server", "redis-server"], apt: ["redis-server"], brew: "valkey" },
  // The shell has no window of its own to draw, which halves the cost of a test.
  Chromium: {
    commands: ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"],
    apt: ["chromium-headless-shell", "chromium"],
    brew: "--cask chromium",
  },
};

/**
 * @param {string} name One of PROGRAMS.
 * @returns {string | undefined} Where it is on PATH.
 */
export function findProgram(name) {
  return PROGRAMS[name]?.commands.map((command) => onPath(command)).find((path) => path !== undefined);
}

/** @param {string} command */
export function onPath(command, path = process.env.PATH ?? "") {
  const folders = path.split(delimiter).filter(isAbsolute);
  return folders.map((folder) => join(folder, command)).find(existsSync);
}

/**
 * What checks the files in deploy/. Debian's packages of these would start daemons, so deploy/install-checkers.js only
 * unpacks them. `debian` lists the packages that can hold the command, which differ between releases.
 * @type {Record<string, { debian?: string[], conda?: string }>}
 */
export const CHECKERS = {
  promtool: { debian: ["promtool", "prometheus"] },
  caddy: { debian: ["caddy"] },
  "docker-compose": { conda: "docker-compose" },
};
export const CHECKERS_FOLDER = join(import.meta.dirname, "../.programs/checkers");

/** @param {string} command One of CHECKERS. */
export function findChecker(command) {
  return [join(CHECKERS_FOLDER, command)].find(existsSync) ?? onPath(command);
}
