import { LoaderCircle } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "bg-accent text-on-accent hover:bg-accent-hover",
  secondary: "border border-line-strong bg-surface text-ink hover:bg-sunken",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  className?: string;
}

function classesOf({ variant = "primary", className = "" }: Look): string {
  return `inline-flex min-h-11 cursor-pointer items-center justify-center gap-2 rounded-lg px-4 py-2 text-center text-sm font-semibold transition-colors aria-disabled:cursor-wait aria-disabled:opacity-70 ${VARIANTS[variant]} ${className}`;
}

type ButtonProps = ComponentProps<"button"> & Look & { busy?: boolean };

/** While `busy` it ignores presses, but keeps the focus, which `disabled` would drop. */
export function Button({ variant, className, busy = false, onClick, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={classesOf({ variant, className })}
      aria-disabled={busy}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy && <LoaderCircle className="size-4 motion-safe:animate-spin" />}
      {children}
    </button>
  );
}

export function ButtonLink({ variant, className, ...rest }: ComponentProps<"a"> & Look): ReactNode {
  return <a className={classesOf({ variant, className })} {...rest} />;
}
