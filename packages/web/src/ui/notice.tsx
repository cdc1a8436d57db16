import { CircleAlert, Info } from "lucide-react";
import type { ReactNode } from "react";
import { TONES, type Tone } from "./tones.tsx";

export function Notice({
  tone = "neutral",
  action,
  children,
}: {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const Icon = tone === "danger" ? CircleAlert : Info;
  return (
    <div className={`flex flex-wrap items-center gap-3 rounded-lg p-3.5 text-sm ${TONES[tone]}`}>
      <div role={tone === "danger" ? "alert" : "status"} className="flex min-w-0 flex-1 basis-56 gap-3">
        <Icon className="mt-0.5 size-4 shrink-0" />
        <div className="min-w-0 wrap-break-word">{children}</div>
      </div>
      {action}
    </div>
  );
}
