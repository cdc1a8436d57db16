// Puts each missing checker's one binary inside the checkout. It needs no root, and installs no service.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CHECKERS, CHECKERS_FOLDER, findChecker, onPath } from "../scripts/programs.js";

const TIMEOUT_MS = 120_000;

/** @param {string} command */
function fetchChecker(command) {
  const { debian = [], conda } = CHECKERS[command] ?? {};
  // Both leave the command in usr/bin.
  const attempts = [
    ...(onPath("apt-get") ? debian.map((name) => `apt-get download ${name} && dpkg-deb -x ${name}_*.deb .`) : []),
    ...(conda && onPath("micromamba")
      ? [`micromamba create -y -q -p "$PWD/usr" --override-channels -c conda-forge ${conda}`]
      : []),
  ];
  const cwd = mkdtempSync(join(tmpdir(), "tickwell-checker-"));
  const [unpacked, target] = [join(cwd, "usr/bin", command), join(CHECKERS_FOLDER, command)];
  for (const attempt of attempts) {
    const { status } = spawnSync("sh", ["-c", attempt], { cwd, stdio: "ignore", timeout: TIMEOUT_MS });
    if (status !== 0 || !existsSync(unpacked)) continue;
    mkdirSync(CHECKERS_FOLDER, { recursive: true });
    // It gets its name last, so an interrupted copy is never used.
    copyFileSync(unpacked, `${target}.partial`);
    renameSync(`${target}.partial`, target);
    console.error(`${command} was missing. It is now in ${CHECKERS_FOLDER}`);
    break;
  }
  rmSync(cwd, { recursive: true, force: true });
}

for (const [command, { debian }] of Object.entries(CHECKERS)) {
  if (!findChecker(command)) fetchChecker(command);
  if (findChecker(command)) continue;
  const source = debian ? 'Debian or Ubuntu, after "apt-get update"' : "conda-forge, through micromamba";
  console.error(`${command} is missing, so the tests that need it are skipped. Put it on PATH, or use ${source}.`);
  if (process.env.TICKWELL_REQUIRE_SERVICES) process.exitCode = 1;
}
