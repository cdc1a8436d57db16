import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDeployment } from "./deployment.ts";

const example = JSON.parse(readFileSync(new URL("../deployment.example.json", import.meta.url), "utf8"));
const read = (changes) => readDeployment(JSON.stringify({ ...example, ...changes }));

test("values as people paste them, in a file as Windows saves it, read as clean ones", () => {
  const pasted = {
    ...example,
    preset: "Small ",
    domain: "https://Prices.Example.com/",
    zoneId: `/hostedzone/${example.zoneId}`,
    runbookUrl: `${example.runbookUrl}#top`,
    partnerAccounts: ["0123-4567-8901", "012345678901"],
  };
  const file = `\uFEFF${JSON.stringify(pasted, null, 2).replaceAll("\n", "\r\n")}`;
  expect(readDeployment(file)).toEqual({ ...example, partnerAccounts: ["012345678901"] });
  expect(read({ domain: "prices.example.com.", partnerAccounts: undefined })).toEqual(example);
});

test("every fault is named at once", () => {
  expect(() => read({ preset: "huge", zoneId: undefined, zone: "Z1", partnerAccounts: [12345678901] })).toThrow(
    /no field "zone"; preset must be small or large; zoneId must be .*; partnerAccounts must .* quotes/,
  );
});

test.each(["localhost", "*.example.com", "example.com/prices", `${"a".repeat(60)}.example.com`, 7])(
  "%s is no domain",
  (domain) => expect(() => read({ domain })).toThrow("domain must be a host name"),
);

test("a file that holds no object says so", () => {
  expect(() => readDeployment('{"preset": "small",}')).toThrow("deployment.json is not JSON");
  expect(() => readDeployment("[]")).toThrow("must hold an object");
});
