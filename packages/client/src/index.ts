export type { components, paths } from "./api.gen.ts";
export { TickwellError } from "./error.ts";
export type { Answer, Body, Call, Query, Route } from "./routes.ts";
export { Tickwell } from "./tickwell.ts";
export type { Options } from "./transport.ts";
