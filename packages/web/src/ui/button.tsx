import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "wouter";

const VARIANTS = {
  primary: "bg-accent text-on-accent hover:bg-accent-hover",
  secondary: "border border-line-strong bg-surface text-ink hover:bg-sunken",
  ghost: "text-muted hover:bg-sunken hover:text-ink",
  danger: "bg-danger text-surface hover:bg-danger/90",
};

const SIZES = {
  normal: "min-h-11 gap-2 px-4 py-2 font-semibold sm:min-h-10",
  /** For a table's row or a card's corner. */
  small: "min-h-9 gap-1.5 px-2.5 py-1 font-medium whitespace-nowrap sm:min-h-8",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

function classesOf({ variant = "primary", size = "normal", className = "" }: Look): string {
  return `inline-flex cursor-pointer items-center justify-center rounded-lg text-center text-sm transition-colors disabled:cursor-not-allowed disabled:opacity-50 aria-disabled:cursor-wait aria-disabled:opacity-70 ${SIZES[size]} ${VARIANTS[variant]} ${className}`;
}

type ButtonProps = ComponentProps<"button"> & Look & { busy?: boolean; icon?: LucideIcon };

/** While `busy` it ignores presses, but keeps the focus, which `disabled` would drop. An icon alone needs `aria-label`. */
export function Button({
  variant,
  size,
  className,
  busy = false,
  icon: Icon,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={classesOf({ variant, size, className })}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy ? (
        <LoaderCircle className="size-4 shrink-0 motion-safe:animate-spin" />
      ) : (
        Icon && <Icon className="size-4 shrink-0" />
      )}
      {children}
    </button>
  );
}

type ButtonLinkProps = Look & { children: ReactNode } & (
    | { to: string }
    | (Pick<ComponentProps<"a">, "target" | "rel"> & { href: string })
  );

/** `to` is a page of the app, such as "/keys". `href` is any other address, which the browser loads. */
export function ButtonLink({ variant, size, className, ...rest }: ButtonLinkProps): ReactNode {
  const classes = classesOf({ variant, size, className });
  return "to" in rest ? <Link className={classes} {...rest} /> : <a className={classes} {...rest} />;
}
