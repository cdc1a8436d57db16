import { expect, test } from "vitest";
import { readCall } from "./gateway.ts";

const headers = { "x-forwarded-for": "192.0.2.1, 198.51.100.7" };

test("behind a load balancer, the caller is the address that it appended", () => {
  const event = { httpMethod: "POST", path: "/billing/receipt", headers, requestContext: { elb: {} } };
  expect(readCall(event)).toMatchObject({ method: "POST", entry: "receipt", address: "198.51.100.7" });
});

test("anywhere else, X-Forwarded-For is not believed", () => {
  expect(readCall({ headers, requestContext: { http: { sourceIp: "203.0.113.9" } } }).address).toBe("203.0.113.9");
  expect(readCall({ headers }).address).toBe("");
});
