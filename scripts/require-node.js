// Imported first, because npm only warns of an old Node, which would then fail on some line of ours or a library's.
import { fileURLToPath } from "node:url";

const NODE_MAJOR = 26;

if (Number.parseInt(process.versions.node, 10) < NODE_MAJOR) {
  // A Node left among our dependencies hides the system's from npm.
  const modules = fileURLToPath(new URL("../node_modules/", import.meta.url));
  const hint = process.execPath.startsWith(modules) ? ` Delete ${modules}, and try again.` : "";
  console.error(
    `Tickwell needs Node ${NODE_MAJOR} or later, and ${process.execPath} is ${process.versions.node}.${hint}`,
  );
  process.exit(1);
}
