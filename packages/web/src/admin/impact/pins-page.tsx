import { MapPin, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { formatCount } from "../../format/numbers.ts";
import { formatDate } from "../../format/times.ts";
import { WHOLE_WORLD } from "../../impact/projection.ts";
import { WorldMap } from "../../impact/world-map.tsx";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Search, Switch } from "../../ui/field.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside } from "../parts.tsx";
import { formatCoordinates } from "./coordinates.ts";
import { PIN_LISTS, type Pin, PinDialog } from "./pin-dialog.tsx";

const FIRST_ROWS = 25;

export function PinsPage(): ReactNode {
  const query = useApi("GET /admin/map-pins");
  const [view, setView] = useState(WHOLE_WORLD);
  const [editing, setEditing] = useState<Partial<Pin>>();
  const types = [...new Set(query.data?.data.map(({ type }) => type))].sort();
  return (
    <>
      <PageHeader
        title="Impact map"
        lead="Show where the money that you give to a cause goes. Click the map to add a pin, or a pin to edit it."
        actions={
          <>
            <ButtonLink to="/impact" variant="secondary">
              See the public map
            </ButtonLink>
            <Button icon={Plus} onClick={() => setEditing({})}>
              Add a pin
            </Button>
          </>
        }
      />
      <Loaded query={query}>
        {({ data: pins }) => (
          <>
            <WorldMap
              pins={pins}
              view={view}
              onView={setView}
              isFaint={({ status }) => status === "inactive"}
              onChoose={([pin, ...others]) => others.length === 0 && setEditing(pin)}
              onPlace={setEditing}
            />
            <PinTable pins={pins} onEdit={setEditing} />
          </>
        )}
      </Loaded>
      {editing && <PinDialog pin={editing} types={types} onClose={() => setEditing(undefined)} />}
    </>
  );
}

function PinTable({ pins, onEdit }: { pins: Pin[]; onEdit: (pin: Pin) => void }): ReactNode {
  const toggle = useAction(
    (pin: Pin) =>
      api.call("PUT /admin/map-pins/{id}", {
        path: { id: pin.id },
        body: { ...pin, status: pin.status === "active" ? "inactive" : "active" },
      }),
    { refresh: PIN_LISTS },
  );
  const remove = useAction(({ id }: Pin) => api.call("DELETE /admin/map-pins/{id}", { path: { id } }), {
    confirm: ({ region }) => ({
      title: "Remove this pin?",
      text: `The pin for ${region} is deleted for good. To keep it, switch it off instead.`,
      action: "Remove pin",
    }),
    success: "The pin was removed.",
    refresh: PIN_LISTS,
  });
  const shown = pins.filter(({ status }) => status === "active").length;
  const [search, setSearch] = useState("");
  const wanted = search.trim().toLowerCase();

  return (
    <Card title="Pins" lead={pins.length > 0 && `The public map has ${formatCount(shown, "pin")}.`}>
      {(pins.length > FIRST_ROWS || search) && (
        <Search
          label="Search pins"
          placeholder="Search by region or type"
          className="max-w-sm"
          value={search}
          onChange={setSearch}
        />
      )}
      <Table
        label="Pins"
        rows={pins.filter(({ region, type }) => `${region} ${type}`.toLowerCase().includes(wanted))}
        firstRows={FIRST_ROWS}
        rowKey={({ id }) => id}
        empty={
          <EmptyState icon={MapPin} title={wanted ? "No pin matches" : "No pins yet"}>
            Add one for each place that you have helped. If you need no map, switch off the parameter
            feature_impact_map.
          </EmptyState>
        }
        columns={[
          {
            header: "Region",
            freeText: true,
            cell: (pin) => (
              <>
                {pin.region}
                <Aside>{formatCoordinates(pin, 4)}</Aside>
              </>
            ),
          },
          { header: "Type", freeText: true, cell: ({ type }) => type },
          { header: "Date", cell: ({ date }) => <span className="whitespace-nowrap">{formatDate(date)}</span> },
          { header: "Links", numeric: true, wideOnly: true, cell: ({ media_urls }) => media_urls.length },
          {
            header: "Public",
            cell: (pin) => (
              <Switch
                hideLabel
                label={`Show ${pin.region} on the public map`}
                checked={pin.status === "active"}
                onChange={() => toggle.run(pin)}
              />
            ),
          },
        ]}
        actions={(pin) => (
          <>
            <Button
              variant="secondary"
              size="small"
              icon={Pencil}
              aria-label={`Edit ${pin.region}`}
              onClick={() => onEdit(pin)}
            >
              Edit
            </Button>
            <Button
              variant="ghost"
              size="small"
              icon={Trash2}
              aria-label={`Remove ${pin.region}`}
              busy={remove.input?.id === pin.id}
              onClick={() => remove.run(pin)}
            />
          </>
        )}
      />
    </Card>
  );
}
