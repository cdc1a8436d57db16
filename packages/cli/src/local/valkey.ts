import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Daemon } from "./daemon.ts";
import { freePort } from "./free-ports.ts";
import type { LocalServer, LocalServerOptions } from "./postgres.ts";

/** The path of Valkey's server, or else Redis's, if either is on PATH. */
export function findValkey(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder.startsWith("/"));
  return ["valkey-server", "redis-server"].flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync);
}

/** Runs it on loopback, in memory only. */
export async function startValkey(program: string, options: LocalServerOptions): Promise<LocalServer> {
  const port = await freePort();
  // A file, because arguments are there for every user to read.
  const config = join(options.folder, "valkey.conf");
  const lines = ["bind 127.0.0.1", `port ${port}`, `requirepass ${options.password}`, 'save ""', "set-proc-title no"];
  writeFileSync(config, `${lines.join("\n")}\n`, { mode: 0o600 });

  const daemon = new Daemon({
    ...options,
    name: "valkey",
    command: [program, config, "--dir", options.folder],
    marker: config,
    readyLine: /ready to accept connections/i,
  });
  await daemon.start();
  return { url: `redis://:${options.password}@127.0.0.1:${port}`, daemon };
}
