import { Fragment, type ReactNode } from "react";

/** Text whose only markup is `code` between backticks. */
export function Words({ text = "" }: { text?: string }): ReactNode {
  return text.split("`").map((piece, place) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the pieces of a text never move.
    <Fragment key={place}>
      {place % 2 === 0 ? (
        piece
      ) : (
        <code className="rounded-sm bg-sunken px-1 py-0.5 text-[0.8125em] text-ink wrap-anywhere">{piece}</code>
      )}
    </Fragment>
  ));
}

export function Prose({ text = "" }: { text?: string }): ReactNode {
  return text
    .split("\n\n")
    .filter(Boolean)
    .map((paragraph) => (
      <p key={paragraph} className="max-w-2xl text-sm/relaxed text-pretty text-muted">
        <Words text={paragraph} />
      </p>
    ));
}

export function Part({ title, aside, children }: { title: string; aside?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-3">
      <div className="flex flex-wrap items-center gap-2 border-b pb-2">
        <h2 className="font-semibold tracking-tight">{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
