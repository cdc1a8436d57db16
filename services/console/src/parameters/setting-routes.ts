import { APPLICATION_SET } from "@tickwell/core/config";
import { RefusalError } from "@tickwell/core/errors";
import { listOf, type Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import type { AdminDependencies, AdminRequest } from "../admin/change.ts";
import { SETTINGS } from "../admin/chapters.ts";
import { strict } from "../admin/input.ts";
import { listParameters, Parameter, setParameters, Value, type Wanted } from "./parameters.ts";

const Setting = Type.Object({ key: Type.String(), ...Parameter.properties });
type Setting = Type.Static<typeof Setting>;

const asSetting = (parameter: Parameter): Setting => ({ key: parameter.name, ...parameter });

/** The parameters again, one at a time. */
export const settingRoutes: Plugin<AdminDependencies> = async (app, dependencies) => {
  async function put(request: AdminRequest, key: string, value: Wanted[string]): Promise<Setting> {
    if (!Object.hasOwn(APPLICATION_SET.declarations, key)) {
      throw new RefusalError("not_found", "No setting has that key. /api/v1/admin/settings lists them.");
    }
    const all = await setParameters(dependencies, request, APPLICATION_SET, { [key]: value });
    return asSetting(all.find(({ name }) => name === key) as Parameter);
  }

  const listing = { ...SETTINGS, summary: "List the settings", response: { 200: listOf(Setting) } };
  app.get("/settings", { schema: listing }, async () => ({
    data: (await listParameters(dependencies.db, APPLICATION_SET)).map(asSetting),
  }));

  const registration = {
    ...SETTINGS,
    summary: "Open or close registration",
    body: strict({ enabled: Type.Boolean() }),
    response: { 200: Setting },
  };
  app.put("/settings/registration", { schema: registration }, (request) =>
    put(request, "open_registration", request.body.enabled),
  );

  const one = {
    ...SETTINGS,
    summary: "Change a setting, or reset it with null",
    params: Type.Object({ key: Type.String() }),
    body: strict({ value: Value }),
    response: { 200: Setting },
  };
  app.put("/settings/:key", { schema: one }, (request) =>
    put(request, request.params.key.trim().toLowerCase(), request.body.value),
  );
};
