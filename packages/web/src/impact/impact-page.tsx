import type { Answer } from "@tickwell/client";
import { ExternalLink, Heart, MapPin } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { useApi } from "../api/queries.ts";
import { formatCount } from "../format/numbers.ts";
import { formatDate } from "../format/times.ts";
import { useCatalogue } from "../pricing/queries.ts";
import { Badge } from "../ui/badge.tsx";
import { Button, ButtonLink } from "../ui/button.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Options, Select } from "../ui/field.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PageTitle } from "../ui/page-header.tsx";
import { useFirstRows } from "../ui/show-more.tsx";
import { track } from "../visits/beacon.ts";
import { pointOf, viewAround } from "./projection.ts";
import { WorldMap } from "./world-map.tsx";

const FIRST_PINS = 20;
const CLOSE_ZOOM = 5;

type Pin = Answer<"GET /public/map-pins">["data"][number];

export function ImpactPage(): ReactNode {
  const pins = useApi("GET /public/map-pins", { staleTime: 60_000 });
  return (
    <div className="column space-y-8 py-8 sm:py-12">
      <div className="flex flex-wrap items-end justify-between gap-x-8 gap-y-5">
        <div className="max-w-2xl">
          <PageTitle title="Our impact" className="text-3xl sm:text-4xl" />
          <p className="mt-2 leading-relaxed text-pretty text-muted">
            Each pin marks work that we have helped to pay for.
          </p>
        </div>
        <Donate />
      </div>
      <Loaded query={pins}>
        {({ data }) =>
          data.length > 0 ? (
            <Explorer pins={data} />
          ) : (
            <div className="card p-5">
              <EmptyState icon={MapPin} title="Nothing on the map yet">
                Places will be shown here as they are added.
              </EmptyState>
            </div>
          )
        }
      </Loaded>
    </div>
  );
}

function Donate(): ReactNode {
  const urls = useCatalogue().data?.donation_urls;
  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      {(["once", "monthly"] as const).map(
        (how) =>
          urls?.[how] && (
            <span key={how} className="grid" onClickCapture={() => track("donation_started", how)}>
              <ButtonLink href={urls[how]} variant={how === "once" ? "primary" : "secondary"}>
                {how === "once" && <Heart className="size-4" />} Donate {how}
              </ButtonLink>
            </span>
          ),
      )}
    </div>
  );
}

function Explorer({ pins }: { pins: Pin[] }): ReactNode {
  const [type, setType] = useState("");
  const [view, setView] = useState(() => viewAround(pins));
  /** Those under the marker that was pressed. The list then has only them. */
  const [spot, setSpot] = useState<Pin[]>();
  const [pointed, setPointed] = useState<string>();
  const shown = useMemo(() => ofType(pins, type), [pins, type]);
  const listed = spot ?? shown;
  const [stories, showMore] = useFirstRows(listed, FIRST_PINS);

  function showAllOf(wanted: string): void {
    setType(wanted);
    setSpot(undefined);
    setPointed(undefined);
    setView(viewAround(ofType(pins, wanted)));
  }

  function pointAt(pin: Pin): void {
    const [x, y] = pointOf(pin);
    setPointed(pin.id);
    setView({ x, y, zoom: Math.max(view.zoom, CLOSE_ZOOM) });
  }

  return (
    <div className="grid items-start gap-x-6 lg:grid-cols-[1fr_22rem]">
      {/* It stays in sight while the list scrolls, so that a press in the list is seen to do something. */}
      <div className="top-0 z-10 min-w-0 rounded-b-xl pb-3 max-lg:bg-page sm:top-4 lg:sticky max-sm:portrait:sticky">
        <WorldMap
          pins={shown}
          view={view}
          onView={setView}
          chosen={pointed ? [pointed] : spot?.map(({ id }) => id)}
          onChoose={(group) => {
            setSpot(group);
            setPointed(undefined);
          }}
        />
      </div>
      <section aria-label="Pins" tabIndex={-1} className="card min-w-0 space-y-4 p-4 outline-none sm:p-5">
        <div className="flex items-center justify-between gap-3">
          <p role="status" className="shrink-0 font-semibold tracking-tight">
            {formatCount(listed.length, "pin")}
            {spot && " here"}
          </p>
          {spot ? (
            <Button
              variant="secondary"
              size="small"
              onClick={({ currentTarget }) => {
                // This button is about to go.
                currentTarget.closest("section")?.focus({ preventScroll: true });
                showAllOf(type);
              }}
            >
              Show all
            </Button>
          ) : (
            <Select hideLabel label="Type" value={type} onChange={(event) => showAllOf(event.target.value)}>
              <option value="">All types</option>
              <Options of={[...new Set(pins.map((pin) => pin.type))].sort()} />
            </Select>
          )}
        </div>
        <ul className="divide-y border-t">
          {stories.map((pin) => (
            <Story key={pin.id} pin={pin} onPoint={() => pointAt(pin)} />
          ))}
        </ul>
        {showMore}
      </section>
    </div>
  );
}

function ofType(pins: Pin[], type: string): Pin[] {
  return pins.filter((pin) => type === "" || pin.type === type);
}

function Story({ pin, onPoint }: { pin: Pin; onPoint: () => void }): ReactNode {
  return (
    <li className="space-y-1.5 py-4 text-sm last:pb-0">
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
        <Badge tone="good">{pin.type}</Badge>
        <time dateTime={pin.date} className="text-xs text-muted">
          {formatDate(pin.date)}
        </time>
      </div>
      <button
        type="button"
        title="Show on the map"
        onClick={onPoint}
        className="flex min-h-6 cursor-pointer scroll-mt-80 items-center gap-1.5 rounded-sm text-left font-semibold wrap-anywhere hover:text-accent"
      >
        <MapPin className="size-4 shrink-0 text-accent" />
        {pin.region}
      </button>
      {pin.caption && <p className="leading-relaxed whitespace-pre-line wrap-anywhere text-muted">{pin.caption}</p>}
      <div className="flex flex-wrap gap-x-4 empty:hidden">
        {pin.media_urls.map((url) => (
          <a
            key={url}
            href={url}
            target="_blank"
            rel="noreferrer"
            className="link flex min-h-6 items-center gap-1 wrap-anywhere"
          >
            {new URL(url).hostname.replace(/^www\./, "")}
            <ExternalLink className="size-3.5 shrink-0" />
          </a>
        ))}
      </div>
    </li>
  );
}
