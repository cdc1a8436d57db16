import { PROFILE_NAMES } from "@tickwell/analytics";
import { RefusalError } from "@tickwell/core/errors";
import { field, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { changeAsAdmin, type Desk } from "../desk.ts";
import { readChoice, readObject } from "../http/input.ts";
import { byAdmin } from "../http/schemas.ts";
import { DATA_SOURCES, EngineState, readEngine } from "./state.ts";

const READ = {
  ...byAdmin("Signals"),
  summary: "The signal engine's settings",
  description: "With its state, and the profiles to choose from.",
  response: {
    200: Type.Object({
      ...EngineState.properties,
      algorithm_profiles: field.texts("The choices.", [...PROFILE_NAMES]),
    }),
  },
} satisfies RouteSchema;

const CHANGE = {
  ...READ,
  summary: "Switch the signal engine's profile",
  description: "It holds on every node from the next scan. Another data source is refused.",
  reads: {
    body: Type.Object({
      algorithm_profile: Type.Optional(EngineState.properties.algorithm_profile),
      data_source_mode: Type.Optional(EngineState.properties.data_source_mode),
    }),
  },
  errors: ["conflict"],
} satisfies RouteSchema;

export const controlRoutes: Plugin<Desk> = async (app, desk) => {
  const read = async () => ({ ...(await readEngine(desk)), algorithm_profiles: [...PROFILE_NAMES] });

  app.get("/control/engine", { schema: READ }, read);

  app.put("/control/engine", { schema: CHANGE }, async (request) => {
    const body = readObject("The body", request.body, ["algorithm_profile", "data_source_mode"]);
    const profile = readChoice("algorithm_profile", body.algorithm_profile, PROFILE_NAMES);
    const source = readChoice("data_source_mode", body.data_source_mode, DATA_SOURCES);
    if (source && source !== (await read()).data_source_mode) {
      throw new RefusalError(
        "conflict",
        "The data source cannot be switched, since simulated and live data never mix. Start another stack, on its own database.",
      );
    }
    if (profile) {
      await changeAsAdmin(desk, request, "signal_engine.update", { profile }, (tx) =>
        tx.updateTable("signal_engine").set({ profile }).execute(),
      );
    }
    return read();
  });
};
