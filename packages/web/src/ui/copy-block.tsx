import { Check, Copy } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Button } from "./button.tsx";

const COPIED_MS = 2500;

interface Props {
  label: string;
  /** The button's name, such as "Copy key". */
  action: string;
  text: string;
  primary?: boolean;
  testId?: string;
}

/** Text to take away, with a button that copies it. */
export function CopyBlock({ label, action, text, primary = false, testId }: Props): ReactNode {
  const code = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState<"copied" | "refused">();
  useEffect(() => {
    if (outcome !== "copied") return;
    const timer = setTimeout(() => setOutcome(undefined), COPIED_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    if (code.current) setOutcome((await copyTextOf(code.current)) ? "copied" : "refused");
  }

  return (
    <div>
      <h2 className="mb-2 text-sm font-medium">{label}</h2>
      <div className="flex flex-col gap-2 sm:flex-row sm:items-start">
        <code
          ref={code}
          data-testid={testId}
          className={`min-w-0 flex-1 rounded-lg border bg-code px-3 py-2.25 text-xs/6 wrap-anywhere select-all sm:px-3.5 ${primary ? "text-code-accent sm:text-[0.9375rem]/6" : "text-code-ink sm:text-[0.8125rem]/6"}`}
        >
          {text}
        </code>
        <Button variant={primary ? "primary" : "secondary"} className="sm:w-42" onClick={copy}>
          {outcome === "copied" ? <Check className="size-4" /> : <Copy className="size-4" />}
          {outcome === "copied" ? "Copied" : action}
        </Button>
      </div>
      <p aria-live="polite" className={outcome === "refused" ? "mt-2 text-sm text-danger" : "sr-only"}>
        {outcome === "copied" && "Copied to the clipboard."}
        {outcome === "refused" && "The browser would not copy it. It is selected, so copy it yourself."}
      </p>
    </div>
  );
}

export async function copyTextOf(element: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(element.textContent);
    return true;
  } catch {
    // A plain-http origin has no navigator.clipboard, and only this older way.
    getSelection()?.selectAllChildren(element);
    return document.execCommand("copy");
  }
}
