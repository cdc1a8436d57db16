// Bundles each Lambda into lambdas/<name>/dist, which is what to zip and deploy, with the handler "index.handler".
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BUNDLING } from "./build.js";
import { root } from "./cached-build.js";

/**
 * @param {string} name
 * @param {string} outdir
 * @returns {Promise<{ bytes: number, inputs: string[] }>} The size of all its files, and the sources that are in them.
 */
export async function buildLambda(name, outdir) {
  const esbuild = await import("esbuild");
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await esbuild.build({
    ...BUNDLING,
    entryPoints: [join(root, "lambdas", name, "src/index.ts")],
    outdir,
    outExtension: { ".js": ".mjs" },
    // A library's ES modules can be pruned, and its CommonJS build cannot.
    mainFields: ["module", "main"],
    minifySyntax: true,
    metafile: true,
  });
  const outputs = Object.values(metafile.outputs);
  const inputs = outputs.flatMap((output) => Object.entries(output.inputs));
  return {
    bytes: outputs.reduce((sum, { bytes }) => sum + bytes, 0),
    inputs: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
  };
}

if (import.meta.main) {
  for (const name of readdirSync(join(root, "lambdas"))) {
    const { bytes } = await buildLambda(name, join(root, "lambdas", name, "dist"));
    console.log(`lambdas/${name}/dist  ${(bytes / 1e6).toFixed(2)} MB`);
  }
}
