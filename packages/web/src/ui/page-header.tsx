import { type ReactNode, useEffect, useRef } from "react";

/** The page's one main heading. It names the tab, and takes the focus so that a screen reader says where it is. */
export function PageTitle({ title, className }: { title: string; className: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new title is a new page.
  useEffect(() => heading.current?.focus({ preventScroll: true }), [title]);
  return (
    <>
      <title>{`${title} · Tickwell`}</title>
      <h1
        ref={heading}
        tabIndex={-1}
        className={`font-semibold tracking-tight wrap-anywhere outline-none ${className}`}
      >
        {title}
      </h1>
    </>
  );
}

/** The top of a dashboard page. The layout spaces a page's top-level elements, so return them in a fragment. */
export function PageHeader({
  title,
  lead,
  actions,
}: {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
}): ReactNode {
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-4">
      <div className="min-w-0 flex-1 basis-72">
        <PageTitle title={title} className="text-2xl" />
        {lead && <p className="mt-1 max-w-2xl text-sm/relaxed text-pretty text-muted">{lead}</p>}
      </div>
      {actions && <div className="flex max-w-full flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}
