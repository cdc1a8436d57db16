import type { Answer } from "@tickwell/client";
import { type ReactNode, useId, useState } from "react";
import { api } from "../../api/client.ts";
import { type Place, pointOf, viewAround } from "../../impact/projection.ts";
import { WorldMap } from "../../impact/world-map.tsx";
import { Input, Switch, Textarea } from "../../ui/field.tsx";
import { type Fields, FormDialog } from "../../ui/form.tsx";
import { formatCoordinates, readCoordinates } from "./coordinates.ts";

export type Pin = Answer<"GET /admin/map-pins">["data"][number];

export const PIN_LISTS = ["GET /admin/map-pins", "GET /public/map-pins"];
/** About a kilometre, which is finer than a click. */
const CLICK_DECIMALS = 2;

interface Props {
  /** Without an id, it is a new one. */
  pin: Partial<Pin>;
  /** Those in use. */
  types: string[];
  onClose: () => void;
}

export function PinDialog({ pin, types, onClose }: Props): ReactNode {
  const typesId = useId();
  const first = pin.lat === undefined ? [] : [pin as Place];
  const [typed, setTyped] = useState(
    first.map((place) => formatCoordinates(place, pin.id ? 6 : CLICK_DECIMALS)).join(),
  );
  const [view, setView] = useState(() => viewAround(first));
  const place = placeIn(typed);

  function type(text: string): void {
    setTyped(text);
    const found = placeIn(text);
    if (!found) return;
    const [x, y] = pointOf(found);
    setView({ x, y, zoom: view.zoom });
  }

  async function save(field: Fields): Promise<Pin> {
    const body = {
      ...readCoordinates(typed),
      type: field("type"),
      region: field("region"),
      date: field("date"),
      caption: field("caption"),
      media_urls: field("media_urls").split("\n"),
      status: field("status") ? "active" : "inactive",
    } as const;
    if (!pin.id) return api.call("POST /admin/map-pins", { body });
    return api.call("PUT /admin/map-pins/{id}", { path: { id: pin.id }, body });
  }

  return (
    <FormDialog
      wide
      title={pin.id ? `Edit ${pin.region}` : "Add a pin"}
      submit={pin.id ? "Save pin" : "Add pin"}
      action={save}
      success="The pin was saved."
      refresh={PIN_LISTS}
      onClose={onClose}
    >
      <div className="grid gap-4 sm:grid-cols-[3fr_2fr]">
        <WorldMap
          pins={place ? [{ ...place, id: "new", type: "The pin", region: formatCoordinates(place) }] : []}
          chosen={["new"]}
          view={view}
          onView={setView}
          onPlace={(clicked) => setTyped(formatCoordinates(clicked, CLICK_DECIMALS))}
        />
        <div className="min-w-0 space-y-4">
          <Input
            code
            label="Coordinates"
            placeholder="-1.2921, 36.8219"
            hint={place ? `Read as ${inWords(place)}.` : "Click the map, or paste coordinates or a map's link."}
            value={typed}
            onChange={(event) => type(event.target.value)}
          />
          <Input name="region" label="Region" hint="The place's name." required defaultValue={pin.region} />
        </div>
        <Input
          name="type"
          label="Type"
          hint="In your own words. Visitors can filter by it."
          list={typesId}
          autoComplete="off"
          required
          defaultValue={pin.type}
        />
        <Input
          name="date"
          label="Date"
          type="date"
          required
          defaultValue={pin.date ?? new Date().toISOString().slice(0, 10)}
        />
      </div>
      <datalist id={typesId}>
        {types.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
      <Textarea name="caption" label="Caption" rows={2} defaultValue={pin.caption ?? ""} />
      <Textarea
        code
        name="media_urls"
        label="Media links"
        rows={2}
        hint="Up to five, one a line, each starting with https://. They are shown as links."
        defaultValue={pin.media_urls?.join("\n")}
      />
      <Switch name="status" label="Show it on the public map" defaultChecked={pin.status !== "inactive"} />
    </FormDialog>
  );
}

/** Undefined while it is half typed. */
function placeIn(typed: string): Place | undefined {
  try {
    return readCoordinates(typed);
  } catch {
    return undefined;
  }
}

function inWords({ lat, lng }: Place): string {
  const size = (degrees: number): number => Number(Math.abs(degrees).toFixed(4));
  return `${size(lat)}° ${lat < 0 ? "south" : "north"}, ${size(lng)}° ${lng < 0 ? "west" : "east"}`;
}
