// Builds the package, for `npm pack` and for an install from a git URL.
import { SERVER_ENTRY_POINTS, SIMULATOR_ENTRY_POINT } from "./build.js";
import { buildClient } from "./build-client.js";
import { buildDist } from "./build-dist.js";
import { root } from "./cached-build.js";
import { installWorkspace } from "./workspace.js";

// pnpm runs this while it installs the workspace, and `npx tickwell` when it links a checkout. Neither makes a package.
const { npm_config_user_agent: agent = "", npm_command: command } = process.env;
const isPacking = agent.startsWith("pnpm/") ? command === "pack" : command !== "exec";

if (isPacking) {
  installWorkspace("product");
  await buildDist(root, [...SERVER_ENTRY_POINTS, SIMULATOR_ENTRY_POINT]);
  buildClient(root);
}
