// Puts all that the image runs in the folder named by the argument: the package, without the local stack.
import { cpSync, existsSync, readFileSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { SERVER_ENTRY_POINTS, UNBUNDLED } from "./build.js";
import { buildDist } from "./build-dist.js";
import { root } from "./cached-build.js";
import { installWorkspace } from "./workspace.js";

const SCRIPTS = ["tickwell", "require-node", "packaged", "heap-flags", "healthcheck"].map(
  (name) => `scripts/${name}.js`,
);
/** pnpm's launchers, which name the checkout; Tesseract's builds for browsers; and the data of its older engine. */
const UNUSED = /^\/node_modules$|\.wasm\.js$|^\/4\.0\.0$/;

if (!process.argv[2]) throw new Error("Name the folder to build into.");
const target = resolve(process.argv[2]);

installWorkspace("product");
await buildDist(target, SERVER_ENTRY_POINTS);
for (const file of ["LICENSE", "package.json", ...SCRIPTS]) cpSync(join(root, file), join(target, file));

for (const name of UNBUNDLED) copyPackage(name, join(root, "node_modules"));

/**
 * With all that it depends on. pnpm keeps those beside it, and of the addons only this platform's.
 * @param {string} name
 * @param {string} modules The folder that it is in.
 */
function copyPackage(name, modules) {
  const copy = join(target, "node_modules", name);
  if (existsSync(copy) || !existsSync(join(modules, name))) return;
  const source = realpathSync(join(modules, name));
  cpSync(source, copy, { recursive: true, filter: (path) => !UNUSED.test(path.slice(source.length)) });
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  for (const other of Object.keys({ ...dependencies, ...optionalDependencies })) {
    copyPackage(other, source.slice(0, -name.length));
  }
}
