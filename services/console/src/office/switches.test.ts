import { FEATURE_NAMES } from "@tickwell/core/config";
import { ADMIN_KEY, http, officeNode } from "@tickwell/testing";
import { expect, test } from "vitest";
import document from "../reference/openapi.json" with { type: "json" };

test("each route of the back office belongs to one switch, but for those that sent mail depends on", async () => {
  const { node } = await officeNode();
  const call = (method, path, json) =>
    http(node.url + path.replaceAll(/\{\w+\}/g, "x"), { method, json, headers: { "X-Admin-Key": ADMIN_KEY } });
  const routes = Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, { tags }]) =>
      /back office|Admin: mail/i.test(tags) ? [[method.toUpperCase(), path]] : [],
    ),
  );
  const setAll = (value) =>
    call("PATCH", "/admin/parameters", Object.fromEntries(FEATURE_NAMES.map((name) => [`feature_${name}`, value])));

  await setAll(false);
  const switches = new Map();
  for (const [method, path] of routes)
    switches.set(`${method} ${path}`, /feature_(\w+)/.exec((await call(method, path)).text)?.[1]);
  expect(new Set([...switches.values()].filter(Boolean))).toEqual(new Set(FEATURE_NAMES));
  const alwaysOn = / \/(newsletter\/(unsubscribe|subscription)|public\/visits)$|^GET \/admin\/email-senders$/;
  for (const [route, feature] of switches) if (!feature) expect(route).toMatch(alwaysOn);
  // The newsletter editor must be able to name its sender.
  expect((await call("GET", "/admin/email-senders")).status).toBe(200);
  expect((await call("GET", "/api/v1/auth/session")).body.features).toEqual([]);

  await call("PATCH", "/admin/parameters", { feature_partners: true });
  expect([(await call("GET", "/admin/partners")).status, (await call("GET", "/admin/tickets")).status]).toEqual([
    200, 404,
  ]);
});
