import { expect, test } from "vitest";
import { totalsOf } from "./snapshot.ts";
import { publicStatus } from "./status.ts";

const node = (...services) => ({ services, health: { status: "ok" }, shed_share: 0, feeds: {} });

test("the service is not operational once no node serves prices", () => {
  const statusOf = (...nodes) => publicStatus({ nodes, missing: [], complete: true }, 0).status;
  expect([statusOf(node("console"), node("lpo")), statusOf(node("console"), node("lrs"))]).toEqual([
    "operational",
    "degraded",
  ]);
});

test("the nodes' rates add up to one decimal", () => {
  expect(totalsOf([{ total_rps: 0.1 }, { total_rps: 0.2 }]).total_rps).toBe(0.3);
});
