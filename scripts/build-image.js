// Puts all that the image runs in the folder named by the argument: the package, without the local stack.
import { cpSync, readdirSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { SERVER_ENTRY_POINTS } from "./build.js";
import { buildDist } from "./build-dist.js";
import { root } from "./cached-build.js";
import { installWorkspace } from "./workspace.js";

const SCRIPTS = ["tickwell", "packaged", "heap-flags", "healthcheck"].map((name) => `scripts/${name}.js`);

if (!process.argv[2]) throw new Error("Name the folder to build into.");
const target = resolve(process.argv[2]);

installWorkspace("product");
await buildDist(target, SERVER_ENTRY_POINTS);
for (const file of ["LICENSE", "package.json", ...SCRIPTS]) cpSync(join(root, file), join(target, file));

// pnpm keeps a package's own dependencies beside it: here, the addon for this platform.
const beside = join(realpathSync(join(root, "node_modules/koffi")), "..");
const addons = readdirSync(join(beside, "@koromix")).map((name) => `@koromix/${name}`);
for (const name of ["koffi", ...addons]) {
  cpSync(realpathSync(join(beside, name)), join(target, "node_modules", name), { recursive: true });
}
