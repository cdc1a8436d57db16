import { APPLICATION_SET, REPORT_SET } from "@tickwell/core/config";
import { listOf, type Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import type { AdminDependencies } from "../admin/change.ts";
import { SETTINGS } from "../admin/chapters.ts";
import { listParameters, Parameter, setParameters, Value, type Wanted } from "./parameters.ts";

const body = Type.Unsafe<Wanted>({ type: "object", minProperties: 1, additionalProperties: Value });
const params = Type.Object({ name: Type.String() });
const about = (summary: string) => ({ ...SETTINGS, summary, response: { 200: listOf(Parameter) } });

const KINDS = [
  { path: "/parameters", set: APPLICATION_SET, noun: "parameter" },
  { path: "/report-parameters", set: REPORT_SET, noun: "report parameter" },
];

export const parameterRoutes: Plugin<AdminDependencies> = async (app, dependencies) => {
  for (const { path, set, noun } of KINDS) {
    app.get(path, { schema: about(`List the ${noun}s`) }, async () => ({
      data: await listParameters(dependencies.db, set),
    }));
    app.patch(path, { schema: { ...about(`Set ${noun}s, all or none`), body } }, async (request) => ({
      data: await setParameters(dependencies, request, set, request.body),
    }));
    app.delete(`${path}/:name`, { schema: { ...about(`Reset a ${noun}`), params } }, async (request) => ({
      data: await setParameters(dependencies, request, set, { [request.params.name]: null }),
    }));
  }
};
