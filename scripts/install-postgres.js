// Installs conda-forge's Postgres inside the checkout, if there is no other and micromamba is on PATH.
import { spawnSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { installedPostgres, OWN_POSTGRES, POSTGRES_MAJOR } from "../packages/cli/src/local/postgres-programs.ts";
import { onPath } from "./programs.js";

const TIMEOUT_MS = 300_000;

if (!installedPostgres() && onPath("micromamba")) {
  const prefix = `${OWN_POSTGRES}-${POSTGRES_MAJOR}`;
  const args = ["create", "-y", "-q", "-p", prefix, "--override-channels", "-c", "conda-forge"];
  console.error(`Postgres ${POSTGRES_MAJOR} is missing. Installing it with micromamba, in ${prefix}`);
  for (const leftover of [OWN_POSTGRES, prefix]) rmSync(leftover, { recursive: true, force: true });
  const { status } = spawnSync("micromamba", [...args, `postgresql=${POSTGRES_MAJOR}`], {
    stdio: ["ignore", 2, 2],
    timeout: TIMEOUT_MS,
  });
  // The link comes last, so an interrupted install is never used. It is absolute, as are the paths that conda writes
  // into the programs: once the checkout has moved, it leads nowhere, and this installs again.
  if (status === 0) symlinkSync(prefix, OWN_POSTGRES);
  else console.error("That failed, so the embedded Postgres is used instead.");
}
