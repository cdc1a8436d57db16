import { type ReactNode, useState } from "react";
import { useApi } from "../api/queries.ts";
import { matcherOf } from "../market/rows.ts";
import { Search } from "../ui/field.tsx";
import { Loaded } from "../ui/loaded.tsx";

/** A form's field `assets`: tickers between commas. */
export function AssetPicker({ initial, max }: { initial: string[]; max: number }): ReactNode {
  const query = useApi("GET /assets", { staleTime: 60_000 });
  const [chosen, setChosen] = useState(initial);
  const [search, setSearch] = useState("");

  function choices(listed: { asset: string; name: string }[]): ReactNode {
    // Those that it began with come first, delisted ones too, so that they can be taken off.
    const first = initial.map(
      (asset) => listed.find((each) => each.asset === asset) ?? { asset, name: "No longer listed" },
    );
    const found = [...first, ...listed.filter(({ asset }) => !initial.includes(asset))].filter(matcherOf(search));
    if (found.length === 0) return <p className="p-2 text-sm text-muted">No asset matches.</p>;
    return (
      <div className="grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))]">
        {found.map(({ asset, name }) => (
          <label
            key={asset}
            className="flex min-h-9 cursor-pointer items-center gap-2 rounded-md px-2 text-sm hover:bg-sunken has-disabled:cursor-not-allowed has-disabled:opacity-50"
          >
            <input
              type="checkbox"
              className="size-4 shrink-0 accent-accent"
              checked={chosen.includes(asset)}
              disabled={chosen.length >= max && !chosen.includes(asset)}
              onChange={({ target }) =>
                setChosen(target.checked ? [...chosen, asset] : chosen.filter((other) => other !== asset))
              }
            />
            <span className="font-medium">{asset}</span> <span className="truncate text-xs text-muted">{name}</span>
          </label>
        ))}
      </div>
    );
  }

  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="mb-1.5 text-sm font-medium">Assets</legend>
      <input type="hidden" name="assets" value={chosen.join()} />
      <Search
        label="Search assets"
        placeholder="Search by name or ticker"
        value={search}
        onChange={setSearch}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <div className="h-48 overflow-y-auto rounded-lg border p-1">
        <Loaded query={query}>{({ data }) => choices(data.filter(({ exchanges }) => exchanges.length > 0))}</Loaded>
      </div>
      <p aria-live="polite" className={`text-xs ${chosen.length > max ? "text-danger" : "text-muted"}`}>
        {chosen.length} of {max} chosen{chosen.length > 0 && `: ${chosen.join(", ")}`}
      </p>
    </fieldset>
  );
}
