import { type ReactNode, useId } from "react";
import { Panel } from "./panel.tsx";

interface Props {
  title?: string;
  lead?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** One panel of a page. If its content throws, the other panels go on working. */
export function Card({ title, lead, actions, className = "", children }: Props): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={title && id} className={`card min-w-0 space-y-4 p-4 sm:p-5 ${className}`}>
      {(title || actions) && (
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-3">
          {title && (
            <div className="min-w-0 flex-1 basis-44">
              <h2 id={id} className="font-semibold tracking-tight wrap-anywhere">
                {title}
              </h2>
              {lead && <p className="mt-0.5 text-sm text-pretty text-muted">{lead}</p>}
            </div>
          )}
          {actions && <div className="flex max-w-full flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      <Panel>{children}</Panel>
    </section>
  );
}
