import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import { systemClock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import { OperatorError } from "@tickwell/core/errors";
import type { Probe } from "@tickwell/core/http";
import type { Logger } from "@tickwell/core/telemetry";
import { freePort, freeUdpPort } from "../local/free-ports.ts";
import { serveOps } from "../node/context.ts";
import { portsOf, type ServiceName } from "../node/node.ts";
import { nodeName } from "../node/open-context.ts";
import { bindAddress } from "../ports.ts";
import type { Addresses, Question, Report } from "./messages.ts";
import { watchForHang } from "./watchdog.ts";

const RESTART_MS = 1000;
/** A worker that takes longer is left out of the answer. */
const ASK_MS = 2000;

interface Options {
  count: number;
  services: ServiceName[];
  settings: Settings;
  log: Logger;
}

export interface Supervisor extends AsyncDisposable {
  addresses: Addresses & { ops_url: string };
}

/** Runs this same command in `count` processes that share its ports, and serves one set of ops routes for them all. */
export async function startSupervisor({ count, services, settings, log }: Options): Promise<Supervisor> {
  const environment = await fixedPorts(settings);
  const workers = new Set<Worker>();
  const listening = new Map<number, Worker>();
  let state: "starting" | "running" | "stopping" = "starting";
  let lastId = 0;

  function start(number: number): Promise<Addresses> {
    const worker = cluster.fork({
      ...environment,
      HOST: settings.HOST,
      NODE_NAME: `${nodeName(settings).slice(0, 60)}-${number}`,
    });
    const started = Promise.withResolvers<Addresses>();
    workers.add(worker);
    worker
      .on("error", () => {})
      .on("message", (report: Report) => {
        if (!("listening" in report)) return;
        listening.set(number, worker);
        watch(worker, number);
        started.resolve(report.listening);
      });
    worker.on("exit", (code, signal) => {
      workers.delete(worker);
      listening.delete(number);
      started.reject(new OperatorError(`Worker ${number} could not start.`));
      if (state !== "running") return;
      log.error({ worker: number, exit: signal ?? code }, "A worker has stopped; starting it again");
      setTimeout(() => state === "running" && start(number).catch(() => {}), RESTART_MS).unref();
    });
    return started.promise;
  }

  function watch(worker: Worker, number: number): void {
    const stopWatching = watchForHang({
      clock: systemClock,
      answers: async () => (await ask(worker, "reasons")) !== undefined,
      onHang() {
        log.error({ worker: number }, "A worker hangs; killing it");
        worker.process.kill("SIGKILL");
      },
    });
    worker.once("exit", stopWatching);
  }

  function ask<Method extends keyof Probe>(
    worker: Worker,
    method: Method,
  ): Promise<Awaited<ReturnType<Probe[Method]>> | undefined> {
    const question: Question = { id: ++lastId, method };
    return new Promise((resolve) => {
      const finish = (answer?: never): void => {
        clearTimeout(timer);
        worker.off("message", hear);
        resolve(answer);
      };
      const hear = (report: Report): unknown =>
        "id" in report && report.id === question.id && finish(report.answer as never);
      const timer = setTimeout(finish, ASK_MS);
      worker.on("message", hear).send(question, () => {});
    });
  }

  const probe: Probe = {
    // One worker's restart must not take all the others out of rotation.
    async reasons() {
      const all = await Promise.all(
        listening.values().map(async (worker) => (await ask(worker, "reasons")) ?? ["a worker hangs"]),
      );
      if (all.some((reasons) => reasons.length === 0)) return [];
      return all.length > 0 ? [...new Set(all.flat())] : ["no worker is running"];
    },
    async series() {
      const labelled = [...listening].map(async ([number, worker]) =>
        ((await ask(worker, "series")) ?? []).map((metric) => ({
          ...metric,
          values: metric.values.map((value) => ({ ...value, labels: { ...value.labels, worker: number } })),
        })),
      );
      return (await Promise.all(labelled)).flat();
    },
  };

  await using parts = new AsyncDisposableStack();
  const stopWorkers = async (): Promise<void> => {
    state = "stopping";
    await Promise.all([...workers].map((worker) => worker.process.kill("SIGTERM") && once(worker.process, "exit")));
  };
  parts.defer(stopWorkers);
  // One first, so that a mistake in the settings is told once.
  const addresses = await start(1);
  await Promise.all(Array.from({ length: count - 1 }, (_, index) => start(index + 2)));
  if (listening.size < count) throw new OperatorError("A worker stopped while the others were starting.");
  state = "running";
  const ops_url = await serveOps({ settings, log, parts }, portsOf(services), probe);
  // Again, so that the ops routes outlast the workers and can say that they are draining.
  parts.defer(stopWorkers);

  const running = parts.move();
  return { addresses: { ...addresses, ops_url }, [Symbol.asyncDispose]: () => running.disposeAsync() };
}

/** Left at 0, each worker would pick a port of its own. */
async function fixedPorts(settings: Settings): Promise<Record<string, number>> {
  const host = bindAddress(settings.HOST);
  return {
    PORT: settings.PORT || (await freePort(host)),
    REPORT_PORT: settings.REPORT_PORT || (await freePort(host)),
    UDP_PORT: settings.UDP_PORT || (await freeUdpPort(host)),
    REPORT_UDP_PORT: settings.REPORT_UDP_PORT || (await freeUdpPort(host)),
  };
}
