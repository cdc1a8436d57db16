import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { connectInspector } from "./inspector.ts";
import type { Run } from "./run.ts";

interface Subject {
  label: string;
  trial: { inspectorUrl?: string | undefined };
}

/** Profiles those that have an inspector, during `work` only. `--cpu-prof` would mix in their start-up and warm-up. */
export async function profiled<T>(run: Run, [subject, ...others]: Subject[], work: () => Promise<T>): Promise<T> {
  if (!subject) return work();
  if (!subject.trial.inspectorUrl) return profiled(run, others, work);
  using inspector = await connectInspector(run, subject.trial.inspectorUrl);
  for (const method of ["Profiler.enable", "Profiler.start"]) await inspector.call(method);
  const result = await profiled(run, others, work);
  const { profile } = await inspector.call<{ profile: object }>("Profiler.stop");
  const path = resolve(process.env.INIT_CWD ?? ".", `${subject.label}.cpuprofile`);
  writeFileSync(path, JSON.stringify(profile));
  console.error(`  Wrote ${path}`);
  return result;
}
