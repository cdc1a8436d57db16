import { readFileSync } from "node:fs";
import { Validator } from "@seriousme/openapi-schema-validator";
import { named } from "@tickwell/core/http";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { Type } from "typebox";
import { expect, test } from "vitest";
import { CHAPTERS } from "./chapters.ts";
import { Conformance } from "./conformance.ts";
import { buildDocument } from "./document.ts";
import { filesOf } from "./files.ts";
import { allRoutes } from "./routes.ts";

const routes = await allRoutes();
const document = JSON.parse(JSON.stringify(buildDocument(routes)));
const conformance = new Conformance(document);

function* objectsIn(value) {
  if (typeof value !== "object" || value === null) return;
  yield value;
  for (const each of Object.values(value)) yield* objectsIn(each);
}

test("the generated files are current: if not, run `npm run generate`", () => {
  const stale = [...filesOf(document)].filter(([path, text]) => readFileSync(path, "utf8") !== text);
  expect(stale.map(([path]) => path)).toEqual([]);
});

test("the document is valid OpenAPI 3.1, and its references and ids hold", async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  expect(validator.resolveRefs().paths["/price"].get.responses[429].headers["Retry-After"].schema.type).toBe("integer");
  const ids = [...objectsIn(document)].flatMap(({ operationId }) => operationId ?? []);
  expect(new Set(ids).size).toBe(ids.length);
});

test("every route has a summary, a chapter, its access and a response", () => {
  const isDescribed = ({ summary, tags, access, response = {} }) =>
    summary && tags?.length === 1 && tags[0] in CHAPTERS && access && Object.keys(response).some((code) => code < 400);
  expect(routes.filter(({ schema }) => !isDescribed(schema)).map(({ method, path }) => `${method} ${path}`)).toEqual(
    [],
  );
  expect(document.tags.map(({ name }) => name)).toEqual(Object.keys(CHAPTERS));
});

test("every example fits its schema", () => {
  const withExamples = [...objectsIn(document)].filter(({ examples }) => Array.isArray(examples));
  const distinct = [...new Map(withExamples.map((each) => [JSON.stringify(each), each])).values()];
  const all = { prefixItems: distinct.map((items) => ({ items })) };
  expect(distinct.length).toBeGreaterThan(100);
  expect(
    conformance.valueFault(
      all,
      distinct.map(({ examples }) => examples),
    ),
  ).toBeUndefined();
});

// A node compiles each only at its route's first request.
test("every request schema compiles", () => {
  const ajv = addFormats(new Ajv({ allowUnionTypes: true, logger: false, code: { optimize: false } }));
  const schemas = routes.flatMap(({ schema }) => [schema.body, schema.querystring, schema.params, schema.headers]);
  expect(() => ajv.compile({ anyOf: [...new Set(schemas.filter(Boolean))] })).not.toThrow();
});

test("a name is shared only by schemas of one shape", () => {
  const Thing = named("Thing", Type.Object({ id: Type.String() }));
  const Other = named("Thing", Type.Object({ id: Type.Integer() }));
  const route = (path, schema) => ({ method: "GET", path, schema: { response: { 200: schema } } });
  const { paths } = buildDocument([route("/a", Thing), route("/b", Type.Array(Thing)), route("/c", Other)]);
  expect(Object.values(paths).map(({ get }) => get.responses[200].content["application/json"].schema)).toEqual([
    { $ref: "#/components/schemas/Thing" },
    { type: "array", items: { $ref: "#/components/schemas/Thing" } },
    { type: "object", required: ["id"], properties: { id: { type: "integer" } } },
  ]);
});

const price = {
  ...{ asset: "BTC", price: 1, currency: "USD", timestamp: "2026-08-09T21:05:42.514Z", source: "okx-ws", sources: 1 },
  ...{ cached: true, cache_age_seconds: 0, latency_ms: 0, stale: false },
};
const answer = { method: "GET", path: "/price/", status: 200, contentType: "application/json", body: price };

test.each([
  [{ body: { ...price, extra: 1 } }, "additional properties extra"],
  [{ path: "/prices", body: { data: [{ ...price, extra: 1 }], errors: [] } }, "body/data/0 must NOT have"],
  [{ body: { ...price, stale: undefined } }, "required property 'stale'"],
  [{ body: { ...price, timestamp: "yesterday" } }, "date-time"],
  [{ status: 201 }, "status is not described"],
  [{ contentType: "text/csv" }, "text/csv"],
  [{ path: "/api/v1/alerts/7", status: 404, contentType: "application/problem+json", body: {} }, "alerts/{id}"],
])("an answer that departs from the document is caught: %#", (change, fault) => {
  expect(conformance.faultOf(answer)).toBeUndefined();
  expect(conformance.faultOf({ ...answer, ...change })).toContain(fault);
});
