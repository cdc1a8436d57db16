import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, readlinkSync, statfsSync } from "node:fs";
import { tmpdir } from "node:os";
import { messageOf, OperatorError } from "@tickwell/core/errors";

/** The unit of CPU times in /proc, whatever the kernel's own tick. */
const TICKS_PER_SECOND = 100;
const TMPFS_MAGIC = 0x01021994;

export interface Cores {
  server: number;
  load: number;
}

/** Picks two cores, and moves this process to the load's. Whatever it starts from now on inherits that. */
export function claimCores(): Cores {
  const allowed = statusField("self", "Cpus_allowed_list")
    .split(",")
    .flatMap((range) => {
      const [first = 0, last = first] = range.split("-").map(Number);
      return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    });
  const [load = 0, ...others] = allowed;
  // Two hardware threads of one core would slow each other down.
  const server = others.find((core) => physicalCore(core) !== physicalCore(load)) ?? others[0];
  if (server === undefined) throw new OperatorError("The benchmarks need two cores, and this process may use one.");
  pinTo(load);
  return { server, load };
}

/** Moves this process to the server's core for a while, to be Postgres's client from where a server would be. */
export function onServerCore({ server, load }: Cores): Disposable {
  pinTo(server);
  return { [Symbol.dispose]: () => pinTo(load) };
}

function pinTo(core: number): void {
  try {
    execFileSync("taskset", ["-a", "-c", "-p", String(core), String(process.pid)], { stdio: "pipe" });
  } catch (error) {
    throw new OperatorError(`Cannot pin a core with taskset, from util-linux: ${messageOf(error)}`);
  }
}

/** A folder for temporary files that is not in memory, where writes and syncs would be free. */
export function tempOnDisk(): string {
  const folder = [tmpdir(), "/var/tmp"].find((each) => existsSync(each) && statfsSync(each).type !== TMPFS_MAGIC);
  if (folder === undefined) throw new OperatorError("The benchmarks need a disk: set TMPDIR to a folder on one.");
  return folder;
}

/** User plus system time, of all the process's threads. */
export function cpuSeconds(pid: number): number {
  const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  // The second field is the command, which can hold spaces.
  const [user, system] = stat
    .slice(stat.lastIndexOf(")") + 2)
    .split(" ")
    .slice(11);
  return (Number(user) + Number(system)) / TICKS_PER_SECOND;
}

export function idleSeconds(core: number): number {
  const line = readFileSync("/proc/stat", "utf8")
    .split("\n")
    .find((each) => each.startsWith(`cpu${core} `));
  const [idle, waitingForDisk] = line?.split(" ").slice(4) ?? [];
  return (Number(idle) + Number(waitingForDisk)) / TICKS_PER_SECOND;
}

/** In units of 10^6 bytes. The peak is the kernel's own, since the process started. */
export function residentMegabytes(pid: number): { now: number; peak: number } {
  const read = (field: string): number => (Number.parseInt(statusField(pid, field), 10) * 1024) / 1e6;
  return { now: read("VmRSS"), peak: read("VmHWM") };
}

export function openFiles(pid: number): number {
  return readdirSync(`/proc/${pid}/fd`).length;
}

/** A process, and those of its children that run the same program. */
export function nodeProcessesUnder(pid: number): number[] {
  const program = (of: number): string => readlinkSync(`/proc/${of}/exe`);
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
  return [pid, ...children.map(Number).filter((child) => program(child) === program(pid))];
}

function statusField(pid: number | "self", name: string): string {
  const value = new RegExp(`^${name}:\\s*(.+)$`, "m").exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
  if (value === undefined) throw new OperatorError(`/proc/${pid}/status has no ${name}.`);
  return value;
}

function physicalCore(core: number): string {
  try {
    return readFileSync(`/sys/devices/system/cpu/cpu${core}/topology/thread_siblings_list`, "utf8");
  } catch {
    return String(core);
  }
}
