import { on, once } from "node:events";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { WebSocket } from "ws";
import type { Run } from "./run.ts";

/** Profiles a process during `work` only. `--cpu-prof` would mix in its start-up and warm-up. */
export async function profiled<T>(run: Run, inspectorUrl: string, name: string, work: () => Promise<T>): Promise<T> {
  const socket = new WebSocket(inspectorUrl, { maxPayload: 2 ** 29 }).on("error", run.fail);
  using _socket = { [Symbol.dispose]: () => socket.terminate() };
  async function call(method: string): Promise<{ profile?: object }> {
    socket.send(JSON.stringify({ id: 1, method }));
    for await (const [data] of on(socket, "message", { close: ["close"] })) {
      const { id, result, error } = JSON.parse(String(data));
      if (error) throw new Error(`${method}: ${error.message}`);
      if (id === 1) return result;
    }
    throw new Error(`The inspector closed during ${method}.`);
  }

  await run.expect("the inspector", once(socket, "open"));
  for (const method of ["Profiler.enable", "Profiler.start"]) await run.expect(method, call(method));
  const result = await work();
  const { profile } = await run.expect("the profile", call("Profiler.stop"));
  const path = resolve(process.env.INIT_CWD ?? ".", `${name}.cpuprofile`);
  writeFileSync(path, JSON.stringify(profile));
  console.error(`  Wrote ${path}`);
  return result;
}
