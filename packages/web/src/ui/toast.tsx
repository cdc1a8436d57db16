import { CircleAlert, CircleCheck, X } from "lucide-react";
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from "react";
import { Button } from "./button.tsx";

const SHOWN_MS = { good: 4000, danger: 10_000 };
/** Past this, the oldest goes. */
const MAX_TOASTS = 3;

interface Toast {
  id: number;
  text: string;
  tone: keyof typeof SHOWN_MS;
}

let toasts: Toast[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

/** Says briefly that something worked or, with "danger", that it did not. */
export function toast(text: string, tone: Toast["tone"] = "good"): void {
  const id = ++lastId;
  show([...toasts.filter((shown) => shown.text !== text), { id, text, tone }].slice(-MAX_TOASTS));
  setTimeout(() => dismiss(id), SHOWN_MS[tone]);
}

function dismiss(id: number): void {
  show(toasts.filter((shown) => shown.id !== id));
}

function show(next: Toast[]): void {
  toasts = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function Toaster(): ReactNode {
  const shown = useSyncExternalStore(subscribe, () => toasts);
  const region = useRef<HTMLElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: only the popover opened last is above an open dialog.
  useEffect(() => {
    if (document.querySelector("dialog[open]")) region.current?.togglePopover(false);
    region.current?.togglePopover(true);
  }, [shown]);

  return (
    <section
      ref={region}
      popover="manual"
      aria-label="Notifications"
      aria-live="polite"
      className="pointer-events-none inset-auto right-0 bottom-0 w-full max-w-sm space-y-2 overflow-visible bg-transparent p-4 text-ink"
    >
      {shown.map(({ id, text, tone }) => (
        <div
          key={id}
          className="appear pointer-events-auto flex items-center gap-3 rounded-xl border bg-surface py-2 pr-2 pl-4 text-sm shadow-float"
        >
          {tone === "good" ? (
            <CircleCheck className="size-4 shrink-0 text-accent" />
          ) : (
            <CircleAlert className="size-4 shrink-0 text-danger" />
          )}
          <p className="min-w-0 flex-1 py-1 wrap-break-word">{text}</p>
          <Button variant="ghost" size="small" icon={X} aria-label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </section>
  );
}
