import type { ReactNode } from "react";
import { CopyBlock } from "../ui/copy-block.tsx";
import { Notice } from "../ui/notice.tsx";
import { useKeyIssued } from "../visits/beacon.ts";

/**
 * A key that has just been issued; `children` says how long it can be seen. This never tries the key out, because its
 * first use ends the link in the receipt mail.
 */
export function NewKey({ apiKey, children }: { apiKey: string; children: ReactNode }): ReactNode {
  useKeyIssued(apiKey);
  const curl = `curl -H "Authorization: Bearer ${apiKey}" "${location.origin}/price?asset=BTC"`;
  return (
    <>
      <CopyBlock primary label="Your API key" action="Copy key" text={apiKey} testId="api-key" />
      <Notice tone="warning">
        <strong className="font-semibold">Save it now.</strong> {children}
      </Notice>
      <CopyBlock label="Make your first request" action="Copy command" text={curl} testId="curl" />
    </>
  );
}
