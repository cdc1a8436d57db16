import type { LucideIcon } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { TONES, type Tone } from "./tones.tsx";

interface Props {
  icon: LucideIcon;
  tone?: Tone;
  title: string;
  lead: ReactNode;
  children?: ReactNode;
}

/** A page with one thing to say. */
export function MessagePage({ icon: Icon, tone = "neutral", title, lead, children }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new title takes the focus, so that a screen reader says it.
  useEffect(() => heading.current?.focus({ preventScroll: true }), [title]);

  return (
    <div className="column max-w-2xl py-8 sm:py-16">
      <title>{`${title} · Tickwell`}</title>
      <div className="card p-5 sm:p-9">
        <div className={`grid size-12 place-items-center rounded-xl ${TONES[tone]}`}>
          <Icon className="size-6" />
        </div>
        <h1 ref={heading} tabIndex={-1} className="mt-5 text-2xl font-semibold tracking-tight outline-none sm:text-3xl">
          {title}
        </h1>
        <p className="mt-2 leading-relaxed text-pretty wrap-break-word text-muted">{lead}</p>
        {children && <div className="mt-7 space-y-6">{children}</div>}
      </div>
    </div>
  );
}
