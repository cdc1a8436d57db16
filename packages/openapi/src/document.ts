import { MARKET_EVENTS } from "@tickwell/market";
import { EVENTS, eventSchema } from "@tickwell/webhook";
import manifest from "../../../package.json" with { type: "json" };
import { CHAPTERS, INTRODUCTION } from "./chapters.ts";
import { Components } from "./components.ts";
import { ERRORS, errorResponses } from "./errors.ts";
import { type Document, mapValues, type Operations, sorted } from "./model.ts";
import { describeEvent, describeRoute } from "./operation.ts";
import type { Route } from "./routes.ts";
import { SECURITY_SCHEMES } from "./security.ts";

export function buildDocument(routes: Route[]): Document {
  const components = new Components();
  const responses = errorResponses(components);
  const paths: Operations = {};
  for (const route of routes)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: describeRoute(route, components) };
  const events = { ...EVENTS };
  for (const [type, event] of Object.entries(MARKET_EVENTS)) Object.assign(events, eventSchema(type, event));
  const webhooks = mapValues(events, (event, type) => ({ post: describeEvent(type, event, components) }));

  const used = new Set(routes.flatMap(({ schema }) => schema.tags ?? []));
  const chapters = [...new Set([...Object.keys(CHAPTERS), ...used])].filter((name) => used.has(name));
  return {
    openapi: "3.1.0",
    info: {
      title: "Tickwell",
      version: manifest.version,
      description: INTRODUCTION,
      license: { name: manifest.license, identifier: manifest.license },
    },
    servers: [{ url: "/" }],
    tags: chapters.map((name) => ({ name, description: CHAPTERS[name] })),
    paths,
    webhooks,
    components: {
      schemas: sorted(components.schemas),
      responses,
      headers: sorted(components.headers),
      securitySchemes: SECURITY_SCHEMES,
    },
    "x-errors": ERRORS,
  };
}
