import { PARAMETERS, REPORT_PARAMETERS } from "@tickwell/core/config";
import { consoleNode } from "@tickwell/testing";
import { expect, test } from "vitest";

test("parameters are listed, set and reset, all or nothing", async () => {
  const { admin, db, audited } = await consoleNode();
  const list = async (path = "/parameters") =>
    Object.fromEntries((await admin("GET", path)).body.data.map((one) => [one.name, one]));
  expect(Object.keys(await list())).toEqual(Object.keys(PARAMETERS));
  expect(Object.keys(await list("/report-parameters"))).toEqual(Object.keys(REPORT_PARAMETERS));

  await admin("PATCH", "/parameters", { cache_ttl_seconds: " 5 ", open_registration: "Off", max_qps: 0 });
  const before = await list();
  expect(before).toMatchObject({
    cache_ttl_seconds: { value: 5, default: 13, is_set: true, description: "How long a trade is fresh." },
    open_registration: { value: false, is_set: true },
    max_qps: { value: 0, is_set: true },
    max_stale_seconds: { value: 300, is_set: false },
  });

  for (const [fault, cause] of [
    [
      { max_stale_seconds: 0, governor: "maybe" },
      /governor must be .*; max_stale_seconds must be a whole number from 1/,
    ],
    [{ cache_ttl: 1 }, /No parameter is called "cache_ttl"/],
    [{ toString: 1, cursor_hours: 1 }, /"toString" or "cursor_hours"/],
    [{ max_qps: [1] }, /max_qps must be/],
    [{ billing_portal_url: "https://ada:hunter2@example.com" }, /^(?!.*hunter2)billing_portal_url must be/],
  ]) {
    const { body } = await admin("PATCH", "/parameters", { cache_ttl_seconds: 6, ...fault });
    expect(body).toMatchObject({ status: 400, detail: expect.stringMatching(cause) });
  }
  await admin("PATCH", "/parameters", { cache_ttl_seconds: 5, governor: null });
  expect(await list()).toEqual(before);

  await db.insertInto("report_parameters").values({ key: "cursor_hours", value: "a day" }).execute();
  expect((await list("/report-parameters")).cursor_hours).toMatchObject({
    value: null,
    problem: expect.stringContaining("a day"),
  });
  await admin("DELETE", "/report-parameters/cursor_hours");
  expect((await list("/report-parameters")).cursor_hours).toMatchObject({ value: 24, is_set: false, problem: null });
  expect(await audited()).toMatchObject([
    { action: "parameters.changed", details: { changes: { open_registration: { from: null, to: "false" } } } },
    { action: "report_parameters.changed", details: { changes: { cursor_hours: { from: "a day", to: null } } } },
  ]);
});
