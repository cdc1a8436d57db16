import type { Answer } from "@tickwell/client";
import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { apiWithKey } from "../api/client.ts";
import { nameOf } from "../api/current-key.tsx";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { NewKey } from "./new-key.tsx";

export type Issued = Answer<"POST /api/v1/account/keys">;

/** A key's only showing. It is no dialog, which a slip onto Escape would close. */
export function IssuedKey({ issued, onDone }: { issued: Issued; onDone: () => void }): ReactNode {
  const request = useAction(
    // With its envelope, if it has one, as the curl line prints it.
    async () =>
      JSON.stringify(
        await (await apiWithKey(issued.api_key).download("GET /price", { query: { asset: "BTC" } })).json(),
        null,
        2,
      ),
    { inline: true },
  );
  return (
    <div ref={bringIntoView} tabIndex={-1} className="appear scroll-mt-28 outline-none">
      <Card
        title="Your new key"
        lead={<span className="wrap-anywhere">For “{nameOf(issued)}”. It is ready to use.</span>}
        className="border-accent/50"
      >
        <NewKey apiKey={issued.api_key}>It is shown only this once. If you lose it, rotate the key.</NewKey>
        <div aria-live="polite" className="empty:hidden">
          {request.error && <Notice tone="danger">{request.error.message}</Notice>}
          {request.result && (
            <figure className="rounded-lg border bg-code font-mono text-xs/6 text-code-ink sm:text-[0.8125rem]/6">
              <figcaption className="border-b border-code-muted/20 px-3.5 py-2 text-code-accent">200 OK</figcaption>
              <pre data-testid="first-answer" className="px-3.5 py-2.5 whitespace-pre-wrap wrap-anywhere">
                {request.result}
              </pre>
            </figure>
          )}
        </div>
        <div className="flex flex-col justify-between gap-2 sm:flex-row">
          <Button variant="secondary" icon={Play} busy={request.busy} onClick={() => request.run()}>
            Send this request
          </Button>
          <Button variant="ghost" onClick={onDone}>
            I have saved the key
          </Button>
        </div>
      </Card>
    </div>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: "nearest" });
}
