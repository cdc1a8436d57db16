import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  icon: LucideIcon;
  title: string;
  /** What to do about it. */
  children: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: Props): ReactNode {
  return (
    <div className="mx-auto flex max-w-sm flex-col items-center py-8 text-center">
      <div className="grid size-11 place-items-center rounded-xl bg-sunken text-muted">
        <Icon className="size-5" />
      </div>
      <p className="mt-4 font-semibold wrap-anywhere">{title}</p>
      <p className="mt-1 text-sm/relaxed text-pretty wrap-anywhere text-muted">{children}</p>
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
