import type { ReactNode } from "react";

interface Props {
  id: string;
  title: string;
  lead: string;
  children: ReactNode;
}

export function Section({ id, title, lead, children }: Props): ReactNode {
  return (
    <section id={id} aria-labelledby={`${id}-title`} className="scroll-mt-8">
      <h2 id={`${id}-title`} className="text-2xl font-semibold tracking-tight sm:text-3xl">
        {title}
      </h2>
      <p className="mt-2 mb-7 max-w-2xl text-pretty text-muted">{lead}</p>
      {children}
    </section>
  );
}
