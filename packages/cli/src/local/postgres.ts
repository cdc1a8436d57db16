import { execFile } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { messageOf, OperatorError } from "@tickwell/core/errors";
import { Daemon, type DaemonOptions } from "./daemon.ts";
import { freePort } from "./free-ports.ts";
import { embeddedPostgres, installedPostgres } from "./postgres-programs.ts";
import { findUnprivileged, type Unprivileged } from "./unprivileged.ts";

const USER = "tickwell";
const run = promisify(execFile);

export interface LocalServer {
  url: string;
  daemon: Daemon;
}

export interface LocalServerOptions extends Pick<DaemonOptions, "folder" | "onCrash" | "restartDelayMs"> {
  password: string;
}

/** Runs Postgres on loopback, with its data in `folder/postgres`, which is created if need be. */
export async function startPostgres(
  options: LocalServerOptions,
  unprivileged: Unprivileged = findUnprivileged(),
  programs: string = installedPostgres() ?? embeddedPostgres(),
): Promise<LocalServer> {
  const data = join(options.folder, "postgres");
  if (!existsSync(data)) await createCluster(data, options.password, unprivileged, programs);
  await handOver(data, unprivileged);

  const port = await freePort();
  const settings = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories="];
  const server = join(programs, "postgres");
  const daemon = new Daemon({
    ...options,
    name: "postgres",
    command: [...unprivileged.prefix, server, "-D", data, ...settings.flatMap((each) => ["-c", each])],
    marker: data,
    readyLine: /ready to accept connections/,
    // After a crash this names a pid that may be in use again, and Postgres would refuse to start.
    prepare: () => rmSync(join(data, "postmaster.pid"), { force: true }),
  });
  await daemon.start();
  return { url: `postgres://${USER}:${options.password}@127.0.0.1:${port}/postgres`, daemon };
}

/** Made under another name, so that an interrupted first start leaves nothing that passes for a database. */
async function createCluster(
  data: string,
  password: string,
  unprivileged: Unprivileged,
  programs: string,
): Promise<void> {
  const scratch = `${data}.new`;
  const draft = join(scratch, String(process.pid));
  const passwordFile = join(scratch, "password");
  rmSync(scratch, { recursive: true, force: true, maxRetries: 20 });
  mkdirSync(draft, { recursive: true, mode: 0o700 });
  writeFileSync(passwordFile, password, { mode: 0o600 });
  await handOver(draft, unprivileged);

  const [program = "", ...args] = [...unprivileged.prefix, join(programs, "initdb")];
  const flags = [`--username=${USER}`, `--pwfile=${passwordFile}`, "--auth=scram-sha-256", "--encoding=UTF8"];
  try {
    // The C locale sorts alike in every build and on every system, so any of them can open the folder later.
    await run(program, [...args, "-D", draft, ...flags, "--locale=C"], {
      cwd: "/",
      env: { ...process.env, LC_ALL: "C" },
    });
    renameSync(draft, data);
  } catch (error) {
    const cause = messageOf(error).split("\n").slice(1).join(" ").trim() || "it was interrupted";
    throw new OperatorError(`Could not create the database in ${data}: ${cause}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function handOver(path: string, { owner }: Unprivileged): Promise<void> {
  if (owner !== undefined && statSync(path).uid !== owner) await run("chown", ["-R", `${owner}:${owner}`, path]);
}
