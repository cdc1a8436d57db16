import { Unlink } from "lucide-react";
import type { ReactNode } from "react";
import { MessagePage } from "./message-page.tsx";

/** Where a mailed link ends that cannot be used. Without an error, it had no token. */
export function DeadLink({ error, children }: { error: Error | null; children?: ReactNode }): ReactNode {
  const lead = error?.message ?? "This page needs the whole link from your mail.";
  return (
    <MessagePage narrow icon={Unlink} tone="warning" title="This link does not work" lead={lead}>
      {children}
    </MessagePage>
  );
}
