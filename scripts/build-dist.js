// Builds what the package and the image run. It is laid out as the workspace is, so the code finds its files alike in both.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, UNBUNDLED } from "./build.js";
import { buildWeb } from "./build-web.js";
import { root } from "./cached-build.js";
import { PACKAGED_PROGRAM } from "./packaged.js";

/**
 * @param {string} target Gains a folder named dist.
 * @param {string[]} entryPoints
 */
export async function buildDist(target, entryPoints) {
  const dist = join(target, "dist");
  rmSync(dist, { recursive: true, force: true });

  const web = join(dist, "packages/web/dist");
  cpSync(await buildWeb(), join(web, "app"), { recursive: true });
  writeFileSync(join(web, "current"), "app");
  cpSync(join(root, "migrations"), join(dist, "migrations"), { recursive: true });

  // Every other library goes inside, at the version in the lockfile.
  const outdir = join(target, PACKAGED_PROGRAM, "..");
  const { metafile } = await bundle(entryPoints, { outdir, external: UNBUNDLED, metafile: true });
  writeFileSync(join(dist, "LICENSES.txt"), licencesOf([...librariesIn(metafile?.inputs ?? {}), ...webLibraries()]));
}

/** @param {Record<string, unknown>} inputs */
function librariesIn(inputs) {
  const folders = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)].map((folder) => join(root, folder));
}

function webLibraries() {
  const web = join(root, "packages/web");
  const names = Object.keys(manifestOf(web).dependencies).filter((name) => !name.startsWith("@tickwell/"));
  return names.map((name) => join(web, "node_modules", name));
}

/** @param {string} folder */
function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/**
 * The notices that the bundled libraries ask to have passed on with their code.
 * @param {string[]} folders
 */
function licencesOf(folders) {
  const notices = folders
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => {
      const { name, version, license } = manifestOf(folder);
      const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)(\.\w+)?$/i.test(file));
      const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
      return [`==== ${name} ${version} (${license}) ====`, ...texts].join("\n\n");
    });
  return `${notices.toSorted().join("\n\n")}\n`;
}
