import { keepPreviousData } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { Card } from "../../ui/card.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Segmented } from "../../ui/tabs.tsx";
import { useSettled } from "../parts.tsx";

const PARTS = [
  { value: "html", label: "HTML" },
  { value: "text", label: "Text" },
] as const;

/** The options of a preview's query, which follows the typing once that pauses. */
export function usePreviewOf<Body>(body: Body): { body: Body; placeholderData: typeof keepPreviousData } {
  return { body: JSON.parse(useSettled(JSON.stringify(body))), placeholderData: keepPreviousData };
}

/** An editor, with its preview beside it where there is room. */
export function SideBySide({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid items-start gap-6 xl:grid-cols-2">{children}</div>;
}

interface Props {
  query: { data: { subject: string; html: string; text: string } | undefined; error: Error | null };
  actions?: ReactNode;
}

export function Preview({ query: { data, error }, actions }: Props): ReactNode {
  const [part, setPart] = useState<"html" | "text">("html");
  return (
    <Card
      title="Preview"
      className="xl:sticky xl:top-6"
      actions={
        <>
          {actions}
          <Segmented label="Part" options={PARTS} value={part} onChange={setPart} />
        </>
      }
    >
      {error && <Notice tone="warning">{error.message}</Notice>}
      <div hidden={!data} className="overflow-hidden rounded-lg border">
        <p dir="auto" className="border-b bg-sunken px-3 py-2 text-sm font-medium wrap-anywhere">
          {data?.subject || "No subject"}
        </p>
        {part === "html" ? (
          <Frame html={data?.html ?? ""} />
        ) : (
          <pre dir="auto" className="min-h-120 p-3 text-xs/5 wrap-anywhere whitespace-pre-wrap">
            {data?.text}
          </pre>
        )}
      </div>
    </Card>
  );
}

/**
 * The outer frame is an empty page whose policy allows inline styles. The mail is in a frame inside it, which has no
 * origin and may do nothing: its links would open a new tab, and cannot.
 */
function Frame({ html }: { html: string }): ReactNode {
  const [page, setPage] = useState<Document | null>(null);
  useEffect(() => {
    if (!page?.body) return;
    const mail = page.createElement("iframe");
    mail.setAttribute("sandbox", "");
    page.body.replaceChildren(Object.assign(mail, { title: "Mail", srcdoc: `${html}<base target="_blank">` }));
  }, [page, html]);
  return (
    <iframe
      title="Preview"
      src="/app/preview-frame"
      sandbox="allow-same-origin"
      className="block h-120 w-full bg-white"
      onLoad={({ currentTarget }) => setPage(currentTarget.contentDocument)}
    />
  );
}
