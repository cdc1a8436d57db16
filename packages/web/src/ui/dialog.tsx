import { X } from "lucide-react";
import { type ComponentProps, type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { Button } from "./button.tsx";
import { Panel } from "./panel.tsx";

/** The browser's modal dialog, open for as long as it is rendered. It keeps the focus in, and gives it back. */
export function Modal({
  onClose,
  className,
  ...rest
}: Omit<ComponentProps<"dialog">, "onClose"> & { onClose: () => void }): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>("form :is(input, select, textarea):enabled")?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      // React passes on the event of a dialog inside this one.
      onClose={({ target }) => target === ref.current && !ref.current.open && onClose()}
      className={`bg-surface text-left font-normal whitespace-normal text-ink shadow-float backdrop:bg-code/60 ${className}`}
      {...rest}
    />
  );
}

export interface DialogProps {
  title: string;
  lead?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Render it to open it: `{editing && <Dialog … />}`. Escape closes it. A stray click outside does not. */
export function Dialog({ title, lead, wide, onClose, children }: DialogProps): ReactNode {
  const id = useId();
  return (
    <Modal
      aria-labelledby={id}
      aria-describedby={lead ? `${id}-lead` : undefined}
      onClose={onClose}
      className={`appear m-auto! max-h-[calc(100dvh-1.5rem)] w-[calc(100%-1.5rem)] rounded-2xl border p-5 sm:p-6 ${wide ? "max-w-3xl" : "max-w-lg"}`}
    >
      <div className="flex items-start justify-between gap-4">
        <h2 id={id} className="min-w-0 text-lg font-semibold tracking-tight wrap-anywhere">
          {title}
        </h2>
        <Button variant="ghost" size="small" icon={X} aria-label="Close" className="-mt-0.5 -mr-2" onClick={onClose} />
      </div>
      {lead && (
        <p id={`${id}-lead`} className="mt-1 text-sm/relaxed text-pretty wrap-anywhere text-muted">
          {lead}
        </p>
      )}
      <div className="mt-5 space-y-5">
        <Panel>{children}</Panel>
      </div>
    </Modal>
  );
}

export function DialogButtons({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-col-reverse gap-2 pt-1 sm:flex-row sm:justify-end">{children}</div>;
}
