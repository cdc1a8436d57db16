import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, scratchFolder } from "@tickwell/testing";
import { expect, test } from "vitest";

/** Stands in for the AWS CLI, and notes each call. */
const AWS = `#!/bin/sh
echo "$2" >> calls
case $2 in
  describe-stacks) echo output ;;
  run-task) echo "$STARTED" ;;
  describe-tasks) echo "$STATE" ;;
  execute-command) exit "$SHELL_EXIT" ;;
esac`;

async function shell(answers) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "aws"), AWS, { mode: 0o755 });
  const env = {
    PATH: `${cwd}:${process.env.PATH}`,
    STARTED: "arn:task",
    STATE: "RUNNING",
    SHELL_EXIT: "0",
    ...answers,
  };
  const { code, stderr } = await run(join(import.meta.dirname, "../shell.sh"), [], { cwd, env }).finished;
  return { code, stderr, calls: readFileSync(join(cwd, "calls"), "utf8").trim().split("\n").slice(3) };
}

test.each([0, 3])("the task is stopped when its shell ends with %i", async (code) => {
  const calls = ["run-task", "describe-tasks", "execute-command", "stop-task"];
  expect(await shell({ SHELL_EXIT: String(code) })).toMatchObject({ code, calls });
});

test.each([{ STARTED: "Capacity is unavailable" }, { STATE: "CannotPullContainerError" }])(
  "a task that does not come up says why: %o",
  async (answers) => {
    const { code, stderr, calls } = await shell(answers);
    expect([code, calls.includes("execute-command")]).toEqual([1, false]);
    expect(stderr).toContain(Object.values(answers)[0]);
  },
);
