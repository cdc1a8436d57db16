import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { Button } from "../../ui/button.tsx";
import { Options, Select } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form.tsx";
import { useAction } from "../../ui/use-action.ts";

interface Props {
  label: string;
  templates: { id: string; name: string }[] | undefined;
  /** Adds a draft, and gives the path of its page. */
  add: (template_id: string | null) => Promise<string>;
}

/** Starts a draft: at once, or from a template if there are any to choose from. */
export function StartButton({ label, templates = [], add }: Props): ReactNode {
  const [, navigate] = useLocation();
  const [isChoosing, setChoosing] = useState(false);
  const onSuccess = (path: string): void => navigate(path);
  const blank = useAction(() => add(null), { onSuccess });
  return (
    <>
      <Button icon={Plus} busy={blank.busy} onClick={() => (templates.length > 0 ? setChoosing(true) : blank.run())}>
        {label}
      </Button>
      {isChoosing && (
        <FormDialog
          title={label}
          submit="Start"
          action={(field) => add(field("template") || null)}
          onSuccess={onSuccess}
          onClose={() => setChoosing(false)}
        >
          <Select name="template" label="Start from">
            <option value="">A blank page</option>
            <Options of={templates.map(({ id, name }) => [id, name])} />
          </Select>
        </FormDialog>
      )}
    </>
  );
}
