// Installs Redis for the tests and benchmarks, if neither it nor Valkey is on PATH.
import { spawnSync } from "node:child_process";

/** @param {string} command */
function succeeds(command) {
  return spawnSync("sh", ["-c", command], { stdio: "ignore" }).status === 0;
}

if (!succeeds("command -v valkey-server || command -v redis-server")) {
  const hasApt = succeeds("command -v apt-get");
  const sudo = process.getuid?.() === 0 ? "" : "sudo ";
  const command = hasApt ? `${sudo}apt-get update && ${sudo}apt-get install -y redis-server` : "brew install valkey";
  const allowed = hasApt ? sudo === "" || succeeds("sudo -n true") : succeeds("command -v brew");

  if (allowed) {
    console.error(`Redis is missing. Installing it: ${command}`);
    spawnSync("sh", ["-c", command], {
      stdio: ["ignore", 2, 2],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  if (!succeeds("command -v valkey-server || command -v redis-server")) {
    console.error(`Redis is missing, so the tests that need it are skipped. To install it: ${command}`);
    if (process.env.TICKWELL_REQUIRE_SERVICES) process.exit(1);
  }
}
