import { Bookmark, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { Button } from "../ui/button.tsx";
import { Input, Options, Select } from "../ui/field.tsx";
import { FormDialog } from "../ui/form.tsx";
import { useAction } from "../ui/use-action.ts";
import type { Filter } from "./draft.ts";

const SAVED = "GET /api/v1/screening/screens";

/** Opens a preset or a saved screen, and saves the present one. */
export function Screens({
  filter,
  onOpen,
}: {
  filter: Filter;
  onOpen: (filter: Filter, isPreset: boolean) => void;
}): ReactNode {
  const presets = useApi("GET /api/v1/screening/presets", { staleTime: Number.POSITIVE_INFINITY }).data?.data ?? [];
  const saved = useApi(SAVED).data?.data ?? [];
  const [chosen, setChosen] = useState("");
  const [isSaving, setSaving] = useState(false);
  const own = saved.find(({ id }) => id === chosen);
  const remove = useAction((id: string) => api.call("DELETE /api/v1/screening/screens/{id}", { path: { id } }), {
    confirm: { title: "Delete this screen?", text: `“${own?.name}” cannot be brought back.`, action: "Delete screen" },
    success: "The screen is deleted",
    refresh: [SAVED],
    onSuccess: () => setChosen(""),
  });

  function open(value: string): void {
    setChosen(value);
    const preset = presets.find(({ name }) => name === value);
    const screen = preset ?? saved.find(({ id }) => id === value);
    if (screen) onOpen(screen.filter, preset !== undefined);
  }

  return (
    <>
      <Select
        label="Open a screen"
        hideLabel
        className="w-52"
        value={chosen}
        onChange={({ target }) => open(target.value)}
      >
        <option value="">Open a screen…</option>
        {saved.length > 0 && (
          <optgroup label="Yours">
            <Options of={saved.map(({ id, name }) => [id, name])} />
          </optgroup>
        )}
        <optgroup label="Presets">
          <Options of={presets.map(({ name }) => name)} />
        </optgroup>
      </Select>
      {own && (
        <Button variant="ghost" icon={Trash2} aria-label="Delete this screen" onClick={() => remove.run(own.id)} />
      )}
      <Button variant="secondary" icon={Bookmark} onClick={() => setSaving(true)}>
        Save
      </Button>
      {isSaving && (
        <FormDialog
          title="Save this screen"
          submit="Save screen"
          action={(field) => api.call("POST /api/v1/screening/screens", { body: { name: field("name"), filter } })}
          success="The screen is saved"
          refresh={[SAVED]}
          onSuccess={({ id }) => setChosen(id)}
          onClose={() => setSaving(false)}
        >
          <Input
            label="Name"
            name="name"
            required
            maxLength={100}
            defaultValue={own?.name}
            hint="It replaces one of yours with the same name."
          />
        </FormDialog>
      )}
    </>
  );
}
