// Installs each program named in the arguments, unless it is on PATH.
import { spawnSync } from "node:child_process";
import { findProgram, PROGRAMS } from "./programs.js";

/** @param {string} command */
function succeeds(command) {
  return spawnSync("sh", ["-c", command], { stdio: "ignore" }).status === 0;
}

for (const name of process.argv.slice(2)) {
  const program = PROGRAMS[name];
  if (!program) throw new Error(`${name} is not one of ${Object.keys(PROGRAMS).join(", ")}.`);
  if (findProgram(name)) continue;

  const hasApt = succeeds("command -v apt-get");
  const sudo = process.getuid?.() === 0 ? "" : "sudo ";
  const installs = program.apt.map((each) => `${sudo}apt-get install -y --no-install-recommends ${each}`);
  const install = installs.length > 1 ? `(${installs.join(" || ")})` : installs[0];
  const command = hasApt ? `${sudo}apt-get update && ${install}` : `brew install ${program.brew}`;
  const allowed = hasApt ? sudo === "" || succeeds("sudo -n true") : succeeds("command -v brew");

  if (allowed) {
    console.error(`${name} is missing. Installing it: ${command}`);
    spawnSync("sh", ["-c", command], {
      stdio: ["ignore", 2, 2],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  if (!findProgram(name)) {
    console.error(`${name} is missing, so the tests that need it are skipped. To install it: ${command}`);
    if (process.env.TICKWELL_REQUIRE_SERVICES) process.exitCode = 1;
  }
}
