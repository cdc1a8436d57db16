// Imported first, because npm only warns of an old Node, which would then fail on some line of ours or a library's.
const NODE_MAJOR = 26;

if (Number.parseInt(process.versions.node, 10) < NODE_MAJOR) {
  // npm prefers a Node that was installed as a package to the system's.
  const hint = process.execPath.includes("/node_modules/") ? " Delete that node_modules folder, and try again." : "";
  console.error(
    `Tickwell needs Node ${NODE_MAJOR} or later, and ${process.execPath} is ${process.versions.node}.${hint}`,
  );
  process.exit(1);
}
