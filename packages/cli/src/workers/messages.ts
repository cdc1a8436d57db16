import type { Probe } from "@tickwell/core/http";

/** Where a node listens, as its "Listening" log line gives it. */
export interface Addresses {
  url: string;
  report_url: string | undefined;
  udp_port: number | undefined;
  report_udp_port: number | undefined;
}

export interface Question {
  id: number;
  method: keyof Probe;
}

export type Report = { listening: Addresses } | { id: number; answer: unknown };

/** In a worker: says that it is up, and answers for the ops routes from then on. */
export function reportToSupervisor(listening: Addresses, probe: Probe): void {
  const send = (report: Report): void => void process.send?.(report, () => {});
  process.on("message", async ({ id, method }: Question) => send({ id, answer: await probe[method]() }));
  process.channel?.unref();
  send({ listening });
}
