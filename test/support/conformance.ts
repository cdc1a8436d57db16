import { readFileSync } from "node:fs";
import type { Answer, Conformance } from "../../packages/openapi/src/conformance.ts";

const DOCUMENT = new URL("../../services/console/src/reference/openapi.json", import.meta.url);

let conformance: Promise<Conformance> | undefined;

/** Throws if an answer of a documented route is not as the OpenAPI document says. */
export async function holdToDocument(answer: Answer): Promise<void> {
  conformance ??= import("../../packages/openapi/src/conformance.ts").then(
    ({ Conformance }) => new Conformance(JSON.parse(readFileSync(DOCUMENT, "utf8"))),
  );
  const fault = (await conformance).faultOf(answer);
  if (fault) throw new Error(`${fault} Put the route's schema right, and run "npm run generate".`);
}
