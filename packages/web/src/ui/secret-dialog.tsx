import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { CopyBlock } from "./copy-block.tsx";
import { Dialog, DialogButtons } from "./dialog.tsx";

const KINDS = {
  secret: {
    title: "Save the signing secret",
    lead: "Your receiver checks each delivery's signature with it, by Standard Webhooks. This page does not show it again.",
    block: { label: "Signing secret", action: "Copy secret", testId: "secret" },
  },
  key: {
    title: "Copy the key now",
    lead: "Only its hash is stored, so it cannot be shown again.",
    block: { label: "API key", action: "Copy key", testId: "api-key" },
  },
};

interface Props {
  kind?: keyof typeof KINDS;
  secret: string;
  onClose: () => void;
}

/** Shows a signing secret or an API key, for the only time. */
export function SecretDialog({ kind = "secret", secret, onClose }: Props): ReactNode {
  const { title, lead, block } = KINDS[kind];
  return (
    <Dialog wide {...{ title, lead, onClose }}>
      <CopyBlock primary text={secret} {...block} />
      <DialogButtons>
        <Button variant="secondary" onClick={onClose}>
          I have saved it
        </Button>
      </DialogButtons>
    </Dialog>
  );
}
