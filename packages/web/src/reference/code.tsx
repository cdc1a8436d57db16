import { Copy } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { copyTextOf } from "../ui/copy-block.tsx";
import { toast } from "../ui/toast.tsx";

/** Several lines of code, under a label and a button that copies them. */
export function Code({ label, text }: { label: string; text: string }): ReactNode {
  const code = useRef<HTMLPreElement>(null);

  async function copy(): Promise<void> {
    if (code.current) toast((await copyTextOf(code.current)) ? "Copied." : "It is selected, so copy it yourself.");
  }

  return (
    <figure aria-label={label} className="overflow-hidden rounded-xl border bg-code text-code-ink">
      <figcaption className="flex items-center justify-between border-b border-code-muted/20 pr-1 pl-3.5 text-xs text-code-muted">
        {label}
        <button
          type="button"
          aria-label={`Copy: ${label}`}
          onClick={copy}
          className="grid size-9 cursor-pointer place-items-center rounded-md -outline-offset-2 outline-code-accent hover:text-code-ink"
        >
          <Copy className="size-3.5" />
        </button>
      </figcaption>
      <pre
        ref={code}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: long code is scrolled with the arrow keys.
        tabIndex={0}
        className="max-h-96 overflow-y-auto p-3.5 text-xs/5 whitespace-pre-wrap wrap-anywhere scheme-dark -outline-offset-2 outline-code-accent"
      >
        {text}
      </pre>
    </figure>
  );
}
