import { BrainCircuit, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { capitalised } from "../../analysis/values.tsx";
import { api, patientApi } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside } from "../parts.tsx";
import { APIS, MODELS, type Model, ModelDialog } from "./model-dialog.tsx";

export function ModelsPage(): ReactNode {
  const models = useApi(MODELS);
  const [editing, setEditing] = useState<Model | "new">();
  const test = useAction((name: string) => patientApi.call("POST /api/v1/models/{name}/test", { path: { name } }));
  const remove = useAction((name: string) => api.call("DELETE /api/v1/models/{name}", { path: { name } }), {
    confirm: (name) => ({ title: `Remove ${name}?`, text: "Its token goes with it.", action: "Remove model" }),
    refresh: [MODELS],
  });
  const small = { variant: "secondary", size: "small" } as const;
  const verdict = test.result;

  return (
    <>
      <PageHeader
        title="Models"
        lead="Optional endpoints that add a weighted score or some wording to chart analyses. Prices and levels never come from a model."
        actions={
          <Button icon={Plus} onClick={() => setEditing("new")}>
            Add model
          </Button>
        }
      />
      {verdict && (
        <Notice tone={verdict.failure ? "danger" : "good"}>
          {verdict.failure
            ? `${verdict.name} failed: ${verdict.failure}.`
            : `${verdict.name} answered a bullish sample with: ${verdict.text ?? verdict.score}`}
        </Notice>
      )}
      <Card>
        <Loaded query={models}>
          {({ data }) => (
            <Table
              label="Models"
              rows={data}
              rowKey={({ name }) => name}
              empty={
                <EmptyState icon={BrainCircuit} title="No models">
                  Analyses work without any. Add a Hugging Face or OpenAI-compatible endpoint for a second opinion.
                </EmptyState>
              }
              columns={[
                {
                  header: "Name",
                  cell: ({ name, model, url }) => (
                    <>
                      {name}
                      <Aside>{model ?? new URL(url).host}</Aside>
                    </>
                  ),
                },
                { header: "Task", cell: ({ task }) => capitalised(task) },
                { header: "API", wideOnly: true, cell: (model) => APIS[model.api] },
                {
                  header: "Weight",
                  numeric: true,
                  cell: ({ task, weight }) => (task === "explanation" ? "–" : weight),
                },
                {
                  header: "State",
                  cell: ({ enabled }) => (
                    <Badge dot tone={enabled ? "good" : "neutral"}>
                      {enabled ? "On" : "Off"}
                    </Badge>
                  ),
                },
              ]}
              actions={(model) => (
                <>
                  <Button
                    {...small}
                    aria-label={`Test ${model.name}`}
                    busy={test.input === model.name}
                    onClick={() => test.run(model.name)}
                  >
                    Test
                  </Button>
                  <Button {...small} aria-label={`Edit ${model.name}`} onClick={() => setEditing(model)}>
                    Edit
                  </Button>
                  <Button {...small} aria-label={`Remove ${model.name}`} onClick={() => remove.run(model.name)}>
                    Remove
                  </Button>
                </>
              )}
            />
          )}
        </Loaded>
      </Card>
      {editing && (
        <ModelDialog
          model={editing === "new" ? undefined : editing}
          taken={models.data?.data.map(({ name }) => name) ?? []}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
