import type { Row } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, listOf, named, orNull, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { ModelVerdict } from "../analysis/schemas.ts";
import { changeAsAdmin, type Desk } from "../desk.ts";
import { byAdmin } from "../http/schemas.ts";
import { MODEL_APIS, MODEL_TASKS } from "./model.ts";
import { listModels, MAX_MODELS, MAX_TIMEOUT_MS, openModel, putModel, readName } from "./registry.ts";

const fields = {
  task: field.choice(MODEL_TASKS, "What it is asked."),
  api: field.choice(MODEL_APIS, "Hugging Face's task endpoints, or OpenAI's chat completions."),
  url: field.text("The model's own for `huggingface`, and the API's base for `openai`.", "http://127.0.0.1:11434/v1"),
  model: orNull(field.text("What `openai` asks for. Answers name it.", "qwen3")),
  weight: field.number("Of its score, from 0 to 1, beside the four factors' total of 1. By default 0.2.", 0.2),
  timeout_ms: field.integer(`Up to ${MAX_TIMEOUT_MS}, and 5000 by default.`, 5000),
  enabled: field.flag("Whether analyses ask it."),
};
const NAME = field.text("What answers call it.", "local-chat");
const Model = named("Model", Type.Object({ name: NAME, ...fields, has_token: Type.Boolean() }));
const ONE = { ...byAdmin("Analysis"), params: Type.Object({ name: NAME }) };

const LIST = {
  ...byAdmin("Analysis"),
  summary: "List the models",
  response: { 200: listOf(Model) },
} satisfies RouteSchema;
const PUT = {
  ...ONE,
  summary: "Add or change a model",
  description: `Up to ${MAX_MODELS}. A field that is left out keeps its value.`,
  reads: {
    body: Type.Partial(
      Type.Object({ ...fields, token: orNull(field.text("Sent as a bearer token, and never shown again.")) }),
    ),
  },
  errors: ["conflict"],
  response: { 200: Model },
} satisfies RouteSchema;
const TEST = {
  ...ONE,
  summary: "Test a model",
  description: "Asks it about a bullish sample, even while it is disabled.",
  errors: ["not_found"],
  response: { 200: ModelVerdict },
} satisfies RouteSchema;
const REMOVE = {
  ...ONE,
  summary: "Remove a model",
  errors: ["not_found"],
  response: { 204: Type.Null() },
} satisfies RouteSchema;

type Named = { Params: { name: string } };

export const modelRoutes: Plugin<Desk> = async (app, desk) => {
  const { db, settings, worker } = desk;
  const missing = (): RefusalError => new RefusalError("not_found", "No model has that name. See GET /api/v1/models.");

  app.get("/models", { schema: LIST }, async () => ({ data: (await listModels(db)).map(shown) }));

  app.put<Named>("/models/:name", { schema: PUT }, async (request) => {
    const name = readName(request.params.name);
    return shown(
      await changeAsAdmin(desk, request, "model.saved", { name }, (tx) => putModel(tx, settings, name, request.body)),
    );
  });

  app.post<Named>("/models/:name/test", { schema: TEST }, async (request) => {
    const row = (await listModels(db)).find(({ name }) => name === readName(request.params.name));
    if (!row) throw missing();
    return worker.testModel(openModel(row, settings));
  });

  app.delete<Named>("/models/:name", { schema: REMOVE }, async (request, reply) => {
    const name = readName(request.params.name);
    await changeAsAdmin(desk, request, "model.removed", { name }, async (tx) => {
      if (!(await tx.deleteFrom("models").where("name", "=", name).returning("name").executeTakeFirst()))
        throw missing();
    });
    return reply.code(204).send();
  });
};

function shown({ token, ...row }: Row<"models">) {
  return { ...row, has_token: token !== null };
}
