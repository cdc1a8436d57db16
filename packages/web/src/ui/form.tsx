import { type ReactNode, useState } from "react";
import { Button } from "./button.tsx";
import { Dialog, DialogButtons, type DialogProps } from "./dialog.tsx";
import { type Labels, labelsOf, withLabels } from "./labels.ts";
import { Notice } from "./notice.tsx";
import { type ActionOptions, useAction } from "./use-action.ts";

/** The text of the control with that `name`, or "" if there is none. */
export type Fields = (name: string) => string;

interface Props<Result> extends Omit<ActionOptions<Fields, Result>, "inline"> {
  /** What it throws is shown in the form, which keeps what was typed. */
  action: (field: Fields) => Promise<Result>;
  /** The button's text. */
  submit: string;
  /** Makes the button as wide as the form. */
  fill?: boolean;
  onCancel?: () => void;
  children: ReactNode;
}

/** Controls with a `name` need no state of their own: `action={(field) => save(field("email"))}`. */
export function Form<Result>({ action, submit, fill, onCancel, children, ...options }: Props<Result>): ReactNode {
  const { run, busy, error } = useAction(action, { ...options, inline: true });
  const [labels, setLabels] = useState<Labels>(new Map());
  const button = (
    <Button type="submit" busy={busy} className={fill ? "w-full" : "max-sm:w-full"}>
      {submit}
    </Button>
  );
  return (
    <form
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const values = new FormData(event.currentTarget);
        setLabels(labelsOf(event.currentTarget));
        run((name) => String(values.get(name) ?? ""));
      }}
    >
      {children}
      {error && <Notice tone="danger">{withLabels(error.message, labels)}</Notice>}
      {onCancel ? (
        <DialogButtons>
          <Button variant="secondary" onClick={onCancel}>
            Cancel
          </Button>
          {button}
        </DialogButtons>
      ) : (
        button
      )}
    </form>
  );
}

/** A form in a dialog, which closes once the action has worked, just before `onSuccess`. */
export function FormDialog<Result>({
  title,
  lead,
  wide,
  onClose,
  onSuccess,
  ...form
}: DialogProps & Props<Result>): ReactNode {
  return (
    <Dialog {...{ title, lead, wide, onClose }}>
      <Form
        {...form}
        onCancel={onClose}
        onSuccess={(result, field) => {
          onClose();
          onSuccess?.(result, field);
        }}
      />
    </Dialog>
  );
}
