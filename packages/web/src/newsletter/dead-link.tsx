import { Unlink } from "lucide-react";
import type { ReactNode } from "react";
import { MessagePage } from "../ui/message-page.tsx";

/** Without an error, the link had no token. */
export function DeadLink({ error, children }: { error: Error | null; children?: ReactNode }): ReactNode {
  const lead = error?.message ?? "This page needs the whole link from your mail.";
  return (
    <MessagePage narrow icon={Unlink} tone="warning" title="This link does not work" lead={lead}>
      {children}
    </MessagePage>
  );
}
