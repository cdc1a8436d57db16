import { createContext, type ReactNode, use, useCallback, useState } from "react";
import { Button } from "./button.tsx";
import { Dialog, DialogButtons } from "./dialog.tsx";

export interface Question {
  /** "Revoke this key?" */
  title: string;
  /** What will happen, and whether it can be undone. */
  text: ReactNode;
  /** The button that goes ahead: "Revoke key". */
  action: string;
  /** The button is red unless this is set. */
  harmless?: boolean;
}

type Confirm = (question: Question) => Promise<boolean>;

const Asker = createContext<Confirm>(async () => false);

/** `if (await confirm({ title, text, action }))`. `useAction` takes the same question as its `confirm`. */
export function useConfirm(): Confirm {
  return use(Asker);
}

export function ConfirmProvider({ children }: { children: ReactNode }): ReactNode {
  const [asked, setAsked] = useState<Question & { resolve: (yes: boolean) => void }>();
  const confirm = useCallback<Confirm>((question) => new Promise((resolve) => setAsked({ ...question, resolve })), []);

  function answer(yes: boolean): void {
    asked?.resolve(yes);
    setAsked(undefined);
  }

  return (
    <Asker value={confirm}>
      {children}
      {asked && (
        <Dialog title={asked.title} lead={asked.text} onClose={() => answer(false)}>
          <DialogButtons>
            <Button variant="secondary" onClick={() => answer(false)}>
              Cancel
            </Button>
            <Button variant={asked.harmless ? "primary" : "danger"} onClick={() => answer(true)}>
              {asked.action}
            </Button>
          </DialogButtons>
        </Dialog>
      )}
    </Asker>
  );
}
