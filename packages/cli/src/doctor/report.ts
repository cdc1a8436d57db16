import { CHECK_NAMES, type CheckName, count, type Finding } from "./check.ts";

/** What `--json` prints. */
export interface Report {
  ok: boolean;
  /** The folder of the local stack that was examined, or null for the environment. */
  data: string | null;
  findings: ({ check: CheckName } & Finding)[];
}

const LABELS: Record<Finding["status"], string> = { ok: "ok  ", skip: "skip", warn: "WARN", fail: "FAIL" };
const NAME_WIDTH = Math.max(...CHECK_NAMES.map((name) => name.length));

export function reportOf(folder: string | undefined, findings: Report["findings"]): Report {
  return { ok: findings.every(({ status }) => status !== "fail"), data: folder ?? null, findings };
}

export function reportText({ data, findings }: Report): string {
  const lines = findings.flatMap(({ check, status, message, fix }) => {
    const head = `${LABELS[status]}  ${check.padEnd(NAME_WIDTH)}  `;
    return [head + message, ...(fix ? [`${" ".repeat(head.length)}Fix: ${fix}`] : [])];
  });
  const total = (wanted: Finding["status"]): number => findings.filter(({ status }) => status === wanted).length;
  const summary = `${count(total("fail"), "failure")}, ${count(total("warn"), "warning")}.`;
  return [...(data ? [`The local stack in ${data}`, ""] : []), ...lines, "", summary].join("\n");
}
