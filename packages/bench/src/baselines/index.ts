import { join } from "node:path";
import type { Bench } from "../harness/bench.ts";
import { Child } from "../harness/child.ts";

/** Runs one of this folder's programs on the server's core. */
export function startBaseline(bench: Bench, name: string, input: unknown = null, env?: Record<string, string>): Child {
  const args = [join(import.meta.dirname, `${name}.ts`), JSON.stringify(input)];
  return new Child(bench, { name: `The ${name} baseline`, core: bench.cores.server, args, env });
}
