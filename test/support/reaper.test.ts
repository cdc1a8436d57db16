import { eventually, isRunning, run } from "@tickwell/testing";
import { expect, test } from "vitest";

const PARENT = `
  import { spawn } from "node:child_process";
  import { stopWithUs } from ${JSON.stringify(new URL("reaper.ts", import.meta.url))};
  const child = spawn("sleep", ["120"], { detached: true, stdio: "ignore" });
  stopWithUs(child);
  console.log(String(child.pid));`;

test.runIf(process.platform === "linux").each(["SIGINT", "SIGKILL"])(
  "a detached child stops once %s has ended the process that started it",
  async (signal) => {
    const parent = run(process.execPath, ["--input-type=module", "-e", PARENT]);
    await eventually(() => parent.output().endsWith("\n"));
    const pid = Number(parent.output());
    expect(isRunning(pid)).toBe(true);
    process.kill(-parent.child.pid, signal);
    await expect.poll(() => isRunning(pid)).toBe(false);
  },
);
