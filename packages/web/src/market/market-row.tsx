import { memo, type ReactNode, useState } from "react";
import { formatDuration } from "../format/times.ts";
import { Sparkline } from "../ui/sparkline.tsx";
import { colourOfChange, formatChange, formatTick } from "./figures.ts";
import { Flags } from "./flags.tsx";
import { changeOf, type Row, soundPrice } from "./rows.ts";

interface Props {
  row: Row;
  rank: number;
  history: readonly (number | null)[] | undefined;
  onOpen: (asset: string) => void;
}

export const MarketRow = memo(function MarketRow({ row, rank, history, onOpen }: Props): ReactNode {
  const change = changeOf(row, history);
  const colour = colourOfChange(change);
  return (
    // The button's press bubbles to here, so the keyboard opens it too.
    <tr
      onClick={() => onOpen(row.asset)}
      className="h-14 cursor-pointer border-t text-right tabular-nums hover:bg-sunken"
    >
      <td className="pl-2 text-left text-xs text-muted max-sm:hidden">{rank}</td>
      <th scope="row" className="text-left font-normal">
        <div className="flex items-center gap-x-2 gap-y-0.5 max-sm:flex-wrap max-sm:py-1">
          <button type="button" aria-haspopup="dialog" className="min-w-0 cursor-pointer rounded-sm text-left">
            <span className="block truncate font-semibold">{row.asset}</span>{" "}
            <span className="block truncate text-xs text-muted">{row.name}</span>
          </button>
          <Flags row={row} />
        </div>
      </th>
      <td className="truncate text-left text-muted max-xl:hidden">{row.category}</td>
      <td className="whitespace-nowrap">
        {row.price === null ? "–" : <Tick price={row.price} />}
        {change !== null && <span className={`block text-xs sm:hidden ${colour}`}>{formatChange(change)}</span>}
      </td>
      <td className={`max-sm:hidden ${colour}`}>{change === null ? "–" : formatChange(change)}</td>
      <td className={`pl-3 sm:pl-8 ${colour}`}>
        {history && <Sparkline values={[...history, soundPrice(row)]} className="h-7 w-full" />}
      </td>
      <td className="text-muted max-lg:hidden">{row.sources}</td>
      <td className="pr-2 text-muted max-sm:hidden">
        {row.age_seconds === null ? "–" : formatDuration(row.age_seconds)}
      </td>
    </tr>
  );
});

/** A price, and which way it last moved. Nothing flashes: with every row ticking, that would be all there is to see. */
function Tick({ price }: { price: number }): ReactNode {
  const [last, setLast] = useState({ price, arrow: "invisible" });
  if (last.price !== price) setLast({ price, arrow: price > last.price ? "bg-accent" : "rotate-180 bg-danger" });
  return (
    <span className="font-medium">
      {formatTick(price)}
      <span
        className={`ml-1.5 inline-block h-1.5 w-2 align-middle [clip-path:polygon(50%_0,100%_100%,0_100%)] max-sm:hidden ${last.arrow}`}
      />
    </span>
  );
}
