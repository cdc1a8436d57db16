import { ArrowDown, ArrowUp } from "lucide-react";
import type { Key, ReactNode } from "react";
import { useFirstRows } from "./show-more.tsx";

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** Aligned right, in figures of one width. */
  numeric?: boolean;
  /** What people typed: it can break anywhere, yet is never squeezed to a few letters a line. */
  freeText?: boolean;
  /** Left out on a phone. */
  wideOnly?: boolean;
  /** Makes its header a button that sorts by this. */
  sortKey?: string;
}

interface Props<Row> {
  /** For screen readers. */
  label: string;
  /** The first names its row. */
  columns: Column<Row>[];
  rows: readonly Row[];
  /** For a long list that came whole: how many to show before "Show more". */
  firstRows?: number;
  rowKey: (row: Row) => Key;
  /** Small buttons, at the row's end. */
  actions?: (row: Row) => ReactNode;
  /** Shown in place of a table with no rows: an `EmptyState`. */
  empty?: ReactNode;
  /** On a phone each row becomes a block of labelled lines. Turn that off for a few short columns. */
  stack?: boolean;
  /** A `sortKey`, after a minus for descending order. The caller does the sorting. */
  sort?: string;
  onSort?: (sort: string) => void;
}

const CELL = "px-2 py-2.5 first:pl-0 last:pr-0 sm:not-first:pl-3 sm:not-last:pr-3";
const STACKED_CELL = "max-sm:flex max-sm:items-center max-sm:justify-between max-sm:gap-4 max-sm:px-0 max-sm:py-1";
const STACKED_LABEL =
  "max-sm:text-right max-sm:before:shrink-0 max-sm:before:text-muted max-sm:before:content-[attr(data-label)]";

export function Table<Row>({
  label,
  columns,
  rows,
  firstRows = Number.POSITIVE_INFINITY,
  rowKey,
  actions,
  empty,
  stack = true,
  sort,
  onSort,
}: Props<Row>): ReactNode {
  const [shown, showMore] = useFirstRows(rows, firstRows);
  if (rows.length === 0 && empty) return empty;
  const ifStacked = (classes: string) => (stack ? classes : "");
  const look = ({ numeric, wideOnly }: Column<Row>) =>
    `${CELL} ${numeric ? "text-right tabular-nums" : "text-left"} ${wideOnly ? "max-sm:hidden!" : ""}`;

  const table = (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table too wide for its card is scrolled with the arrow keys.
    <div tabIndex={0} className="scrolls-sideways relative -mx-1 rounded-sm px-1">
      <table aria-label={label} className={`w-full text-sm ${ifStacked("max-sm:block")}`}>
        <thead className={ifStacked("max-sm:hidden")}>
          <tr className="border-b text-xs whitespace-nowrap text-muted">
            {columns.map((column) => (
              <th
                key={column.header}
                scope="col"
                aria-sort={orderOf(column, sort)}
                className={`font-medium ${look(column)}`}
              >
                {column.sortKey && onSort ? <SortButton {...{ column, sort, onSort }} /> : column.header}
              </th>
            ))}
            {actions && (
              <th scope="col">
                <span className="sr-only">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody className={`divide-y ${ifStacked("max-sm:block")}`}>
          {shown.map((row) => (
            <tr key={rowKey(row)} className={ifStacked("max-sm:block max-sm:py-3 max-sm:first:pt-0 max-sm:last:pb-0")}>
              {columns.map((column, place) => (
                <td
                  key={column.header}
                  data-label={column.header}
                  className={`${look(column)} ${ifStacked(place === 0 ? STACKED_CELL : `${STACKED_CELL} ${STACKED_LABEL}`)}`}
                >
                  <div
                    className={`min-w-0 sm:max-w-md ${column.freeText ? "wrap-anywhere sm:min-w-36" : "wrap-break-word"} ${column.numeric ? "ml-auto" : ""} ${place === 0 ? "font-medium" : ""}`}
                  >
                    {column.cell(row)}
                  </div>
                </td>
              ))}
              {actions && (
                <td className={`py-1.5 pl-3 ${ifStacked("max-sm:block max-sm:p-0")}`}>
                  <div
                    className={`flex justify-end gap-1.5 ${ifStacked("max-sm:flex-wrap max-sm:justify-start max-sm:not-empty:pt-2")}`}
                  >
                    {actions(row)}
                  </div>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
  return (
    <>
      {table}
      {showMore}
    </>
  );
}

function orderOf({ sortKey }: { sortKey?: string }, sort = ""): "ascending" | "descending" | undefined {
  return sort === sortKey ? "ascending" : sort === `-${sortKey}` ? "descending" : undefined;
}

function SortButton<Row>({
  column,
  sort,
  onSort,
}: { column: Column<Row> } & Pick<Props<Row>, "sort" | "onSort">): ReactNode {
  const order = orderOf(column, sort);
  const Arrow = order === "ascending" ? ArrowUp : ArrowDown;
  // Figures are wanted largest first, and names from A.
  const isNextDescending = order ? order === "ascending" : column.numeric;
  return (
    <button
      type="button"
      onClick={() => onSort?.(`${isNextDescending ? "-" : ""}${column.sortKey}`)}
      className={`inline-flex min-h-6 cursor-pointer items-center gap-1 rounded-sm hover:text-ink ${order ? "text-ink" : ""}`}
    >
      {column.header}
      {order && <Arrow className="size-3" />}
    </button>
  );
}
