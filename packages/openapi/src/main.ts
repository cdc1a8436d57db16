// `npm run generate`.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { buildDocument } from "./document.ts";
import { filesOf } from "./files.ts";
import { allRoutes } from "./routes.ts";

for (const [path, text] of filesOf(buildDocument(await allRoutes()))) {
  // A build is made again whenever a source is touched.
  const isCurrent = existsSync(path) && readFileSync(path, "utf8") === text;
  if (!isCurrent) writeFileSync(path, text);
  console.log(`${relative(".", path)} ${isCurrent ? "is up to date" : "was written"}.`);
}
