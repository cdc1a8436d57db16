import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, scratchFolder } from "@tickwell/testing";
import { build } from "../../scripts/build.js";
import { onPath } from "../../scripts/programs.js";

/** All that an example can start, so that an unmarked `docker` or `aws` fails instead of doing something. */
const SYSTEM_PROGRAMS = ["bash", "cat", "curl", "date", "head", "openssl", "python3"];

/** Few machines have netcat. This one does what `nc -u HOST PORT` does, but fails unless it is sent a price. */
const NETCAT = `const socket = require("node:dgram").createSocket("udp4").bind(0, "127.0.0.1");
socket.send(require("node:fs").readFileSync(0), Number(process.argv.at(-1)), "127.0.0.1");
socket.on("message", (reply) => process.stdout.write(reply, () => process.exit(reply.includes('"price"') ? 0 : 1)));`;

/** The libraries that snippets import, by the package that has them. */
const LIBRARIES = {
  "@coingecko/coingecko-typescript": "services/lpo",
  "@tickwell/simulator": "packages/cli",
  stripe: "packages/billing",
};

/** A reader's home folder, with the package installed in it, and the variables of a shell there. */
export async function makeTerminal(): Promise<{ home: string; env: Record<string, string> }> {
  const home = scratchFolder();
  const place = (path: string): string => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    return join(home, path);
  };
  const write = (path: string, text: string): void => writeFileSync(place(path), `${text}\n`, { mode: 0o755 });

  for (const name of SYSTEM_PROGRAMS) {
    // The system's own comes first, since a version manager's shim needs the real PATH.
    const program = onPath(name, `/usr/bin:/bin:${process.env.PATH}`);
    if (program) symlinkSync(program, place(`bin/${name}`));
  }
  symlinkSync(process.execPath, place("bin/node"));
  write("bin/tickwell", `#!/bin/sh\nexec node "${await build()}" "$@"`);
  write("bin/npx", '#!/bin/sh\nexec "$@"');
  write("bin/nc", `#!/usr/bin/env node\n${NETCAT}`);
  write(".curlrc", 'fail-with-body\nsilent\nshow-error\nnoproxy = "*"');

  symlinkSync(join(ROOT, "docs"), place("docs"));
  const exports = { "./client": "./index.js", "./client/udp": "./udp.js" };
  write("node_modules/tickwell/package.json", JSON.stringify({ type: "module", exports }));
  for (const name of ["index", "udp"])
    write(`node_modules/tickwell/${name}.js`, `export * from "${ROOT}/packages/client/src/${name}.ts";`);
  for (const [name, owner] of Object.entries(LIBRARIES))
    symlinkSync(realpathSync(join(ROOT, owner, "node_modules", name)), place(`node_modules/${name}`));

  const { NODE_COMPILE_CACHE = "" } = process.env;
  return { home, env: { HOME: home, CURL_HOME: home, PATH: join(home, "bin"), NODE_COMPILE_CACHE } };
}
