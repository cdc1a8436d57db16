import { ChevronDown } from "lucide-react";
import { type ComponentProps, type ReactNode, useId } from "react";

interface Labelled {
  label: string;
  /** Shown below the control. */
  hint?: ReactNode;
  /** Leaves the label to screen readers, as for a search box. */
  hideLabel?: boolean;
  /** For the whole field, label and all. */
  className?: string;
}

type Control = { id: string; "aria-describedby"?: string };

/** Labels the control that `children` makes with the given attributes. */
export function Field({
  label,
  hint,
  hideLabel,
  className = "",
  children,
}: Labelled & { children: (control: Control) => ReactNode }): ReactNode {
  const id = useId();
  const hintId = hint ? `${id}-hint` : undefined;
  return (
    <div className={`min-w-0 ${className}`}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "mb-1.5 block text-sm font-medium"}>
        {label}
      </label>
      {children({ id, "aria-describedby": hintId })}
      {hint && (
        <p id={hintId} className="mt-1.5 text-xs/relaxed text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

/** For keys, addresses and code, which a phone must not correct. */
const VERBATIM = { autoComplete: "off", autoCapitalize: "none", spellCheck: false };

export function Input({
  label,
  hint,
  hideLabel,
  className,
  code,
  ...rest
}: Labelled & ComponentProps<"input"> & { code?: boolean }): ReactNode {
  return (
    <Field {...{ label, hint, hideLabel, className }}>
      {(control) => (
        <input className={`control ${code ? "font-mono" : ""}`} {...control} {...(code && VERBATIM)} {...rest} />
      )}
    </Field>
  );
}

/** A box that narrows a list. Its label is for screen readers, so say in `placeholder` what it looks through. */
export function Search({
  onChange,
  ...rest
}: Omit<ComponentProps<typeof Input>, "onChange"> & { onChange: (text: string) => void }): ReactNode {
  return (
    <Input
      hideLabel
      type="search"
      maxLength={300}
      {...VERBATIM}
      {...rest}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

export function Textarea({
  label,
  hint,
  hideLabel,
  className,
  code,
  ...rest
}: Labelled & ComponentProps<"textarea"> & { code?: boolean }): ReactNode {
  return (
    <Field {...{ label, hint, hideLabel, className }}>
      {(control) => (
        <textarea
          rows={4}
          className={`control block h-auto! py-2 ${code ? "font-mono" : ""}`}
          {...control}
          {...(code && VERBATIM)}
          {...rest}
        />
      )}
    </Field>
  );
}

/** Its children are `<option>`s. */
export function Select({ label, hint, hideLabel, className, ...rest }: Labelled & ComponentProps<"select">): ReactNode {
  return (
    <Field {...{ label, hint, hideLabel, className }}>
      {(control) => (
        <div className="relative">
          <select className="control appearance-none truncate pr-9" {...control} {...rest} />
          <ChevronDown className="pointer-events-none absolute top-1/2 right-3 size-4 -translate-y-1/2 text-muted" />
        </div>
      )}
    </Field>
  );
}

type Choice = string | readonly [value: string, label: string];

/** For a `Select`: labels by their values, or a list of pairs, or of values that are their own labels. */
export function Options({ of }: { of: Record<string, string> | readonly Choice[] }): ReactNode {
  const choices: readonly Choice[] = Array.isArray(of) ? of : Object.entries(of);
  return choices.map((choice) => {
    const [value, label] = typeof choice === "string" ? [choice, choice] : choice;
    return (
      <option key={value} value={value}>
        {label}
      </option>
    );
  });
}

/** A checkbox underneath: it takes `checked` and `onChange`, or in a form `name`, whose value is "on" or absent. */
export function Switch({
  label,
  hint,
  hideLabel,
  className = "",
  ...rest
}: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <label className={`relative flex w-fit cursor-pointer items-start gap-3 text-sm ${className}`}>
      <span className="relative flex shrink-0">
        <input
          type="checkbox"
          // biome-ignore lint/a11y/useAriaPropsForRole: a checkbox reports its own state.
          role="switch"
          className="peer h-6 w-10 cursor-pointer appearance-none rounded-full bg-muted/70 transition-colors checked:bg-accent disabled:opacity-50"
          {...rest}
        />
        <span className="pointer-events-none absolute top-1 left-1 size-4 rounded-full bg-surface transition-transform peer-checked:translate-x-4" />
      </span>
      <span className={hideLabel ? "sr-only" : "pt-0.5 font-medium"}>
        {label}
        {hint && <span className="block text-xs/relaxed font-normal text-muted">{hint}</span>}
      </span>
    </label>
  );
}
