import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { connectInspector } from "./inspector.ts";
import type { Run } from "./run.ts";

/** Profiles a process during `work` only. `--cpu-prof` would mix in its start-up and warm-up. */
export async function profiled<T>(run: Run, inspectorUrl: string, name: string, work: () => Promise<T>): Promise<T> {
  using inspector = await connectInspector(run, inspectorUrl);
  for (const method of ["Profiler.enable", "Profiler.start"]) await inspector.call(method);
  const result = await work();
  const { profile } = await inspector.call<{ profile: object }>("Profiler.stop");
  const path = resolve(process.env.INIT_CWD ?? ".", `${name}.cpuprofile`);
  writeFileSync(path, JSON.stringify(profile));
  console.error(`  Wrote ${path}`);
  return result;
}
