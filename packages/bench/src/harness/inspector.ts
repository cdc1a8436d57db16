import { on, once } from "node:events";
import { WebSocket } from "ws";
import type { Child } from "./child.ts";
import type { Run } from "./run.ts";

export interface Inspector extends Disposable {
  call<Result>(method: string): Promise<Result>;
}

/** Opens the inspector of a process that was given `--inspect-port`, and returns its address. */
export function startInspector(server: Child): Promise<string> {
  process.kill(server.pid, "SIGUSR1");
  return server.printed(/ws:\/\/\S+(?=\n)/);
}

/** After a full collection, so that garbage is not taken for a leak. */
export async function liveHeapMegabytes(inspector: Inspector): Promise<number> {
  await inspector.call("HeapProfiler.collectGarbage");
  return (await inspector.call<{ usedSize: number }>("Runtime.getHeapUsage")).usedSize / 1e6;
}

export async function connectInspector(run: Run, url: string): Promise<Inspector> {
  const socket = new WebSocket(url, { maxPayload: 2 ** 29 }).on("error", run.fail);
  async function call<Result>(method: string): Promise<Result> {
    socket.send(JSON.stringify({ id: 1, method }));
    for await (const [data] of on(socket, "message", { close: ["close"] })) {
      const { id, result, error } = JSON.parse(String(data));
      if (error) throw new Error(`${method}: ${error.message}`);
      if (id === 1) return result;
    }
    throw new Error(`The inspector closed during ${method}.`);
  }
  await run.expect("the inspector", once(socket, "open"));
  return { call: (method) => run.expect(method, call(method)), [Symbol.dispose]: () => socket.terminate() };
}
