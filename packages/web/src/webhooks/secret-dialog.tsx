import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { CopyBlock } from "../ui/copy-block.tsx";
import { Dialog, DialogButtons } from "../ui/dialog.tsx";

export function SecretDialog({ secret, onClose }: { secret: string; onClose: () => void }): ReactNode {
  return (
    <Dialog
      wide
      title="Save the signing secret"
      lead="Your receiver checks each delivery's signature with it, by Standard Webhooks. This page does not show it again."
      onClose={onClose}
    >
      <CopyBlock primary label="Signing secret" action="Copy secret" text={secret} testId="secret" />
      <DialogButtons>
        <Button variant="secondary" onClick={onClose}>
          I have saved it
        </Button>
      </DialogButtons>
    </Dialog>
  );
}
