import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { api } from "../../api/client.ts";
import { Input, Options, Select, Switch } from "../../ui/field.tsx";
import { type Fields, FormDialog } from "../../ui/form.tsx";
import { requireNumber } from "../typed-numbers.ts";

export const MODELS = "GET /api/v1/models";
export type Model = Answer<typeof MODELS>["data"][number];

export const APIS: Record<Model["api"], string> = { openai: "OpenAI-compatible", huggingface: "Hugging Face" };
const TASKS: Record<Model["task"], string> = {
  explanation: "Explanation: rewords the result",
  sentiment: "Sentiment: reads the headlines",
  forecast: "Forecast: sees the closes",
  vision: "Vision: is sent users' screenshots",
};

interface Props {
  /** Undefined for a new one. */
  model: Model | undefined;
  taken: string[];
  onClose: () => void;
}

export function ModelDialog({ model, taken, onClose }: Props): ReactNode {
  async function save(field: Fields): Promise<Model> {
    const name = model?.name ?? field("name").trim().toLowerCase();
    if (!model && taken.includes(name)) throw new Error(`There is already a model called ${name}.`);
    const body = {
      ...{
        task: field("task") as Model["task"],
        api: field("api") as Model["api"],
        url: field("url"),
        model: field("model"),
      },
      ...{
        weight: requireNumber("Weight", field("weight"), 3),
        timeout_ms: requireNumber("Time limit", field("timeout")),
      },
      enabled: field("enabled") === "on",
      token: field("forget") ? null : field("token") || undefined,
    };
    return api.call("PUT /api/v1/models/{name}", { path: { name }, body });
  }

  return (
    <FormDialog
      wide
      title={model ? `Edit ${model.name}` : "Add a model"}
      submit="Save model"
      action={save}
      refresh={[MODELS]}
      onClose={onClose}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Input
          code
          name="name"
          label="Name"
          hint="Users see it in their analyses."
          required
          disabled={Boolean(model)}
          defaultValue={model?.name}
        />
        <Select name="task" label="Task" defaultValue={model?.task}>
          <Options of={TASKS} />
        </Select>
        <Select name="api" label="API" defaultValue={model?.api}>
          <Options of={APIS} />
        </Select>
        <Input
          code
          name="model"
          label="Model"
          hint="What an OpenAI-compatible server should run."
          defaultValue={model?.model ?? ""}
        />
        <Input
          code
          name="url"
          label="URL"
          className="sm:col-span-2"
          required
          hint="The API's base, which often ends in /v1, or for Hugging Face the model's own."
          defaultValue={model?.url}
        />
        <Input
          name="token"
          type="password"
          label="Token"
          className="sm:col-span-2"
          autoComplete="new-password"
          hint={model?.has_token ? "Blank keeps the saved one." : "Blank for none."}
        />
        <Input
          name="weight"
          label="Weight"
          inputMode="decimal"
          hint="From 0 to 1. The trend has 0.4."
          defaultValue={model?.weight ?? 0.2}
        />
        <Input name="timeout" label="Time limit, ms" inputMode="numeric" defaultValue={model?.timeout_ms ?? 5000} />
      </div>
      <Switch name="enabled" label="Use it in analyses" defaultChecked={model?.enabled ?? true} />
      {model?.has_token && <Switch name="forget" label="Forget the saved token" />}
    </FormDialog>
  );
}
