import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { PageTitle } from "./page-header.tsx";
import { TONES, type Tone } from "./tones.tsx";

interface Props {
  icon: LucideIcon;
  tone?: Tone;
  title: string;
  lead: ReactNode;
  /** For a short form. */
  narrow?: boolean;
  children?: ReactNode;
}

/** A page with one thing to say. Inside a layout's column, it leaves the margins to that. */
export function MessagePage({ icon: Icon, tone = "neutral", title, lead, narrow, children }: Props): ReactNode {
  return (
    <div
      className={`mx-auto w-full px-4 py-8 sm:px-6 sm:py-16 in-[.column]:px-0 in-[.column]:py-0 sm:in-[.column]:px-6 sm:in-[.column]:py-4 ${narrow ? "max-w-lg" : "max-w-2xl"}`}
    >
      <div className="card p-5 sm:p-9">
        <div className={`grid size-12 place-items-center rounded-xl ${TONES[tone]}`}>
          <Icon className="size-6" />
        </div>
        <PageTitle title={title} className="mt-5 text-2xl sm:text-3xl" />
        <p className="mt-2 leading-relaxed text-pretty wrap-break-word text-muted">{lead}</p>
        {children && <div className="mt-7 space-y-6">{children}</div>}
      </div>
    </div>
  );
}
