import { expect, test } from "vitest";
import { createLogger } from "./logger.ts";

test("what a driver hangs on an error stays out of the log", () => {
  const lines = [];
  const error = Object.assign(new Error("refused"), { code: "28P01", client: { password: "hunter2" } });
  createLogger("info", { write: (line) => lines.push(line) }).error({ err: error }, "Failed");
  expect(JSON.parse(lines[0])).toMatchObject({ level: "error", err: { message: "refused", code: "28P01" } });
  expect(lines[0]).not.toContain("hunter2");
});
