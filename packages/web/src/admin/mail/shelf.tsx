import { type LucideIcon, Plus } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { type Fields, FormDialog } from "../../ui/form.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { DeleteButton } from "./parts.tsx";

interface Props<Row> {
  noun: string;
  icon: LucideIcon;
  /** What they are for. */
  lead: string;
  /** The route of `query`. */
  route: string;
  query: ComponentProps<typeof Loaded<{ data: Row[] }>>["query"];
  nameOf: (row: Row) => string;
  columns: Column<Row>[];
  wide?: boolean;
  /** The dialog's controls. Here and in `save`, a new row is undefined. */
  controls: (row: Row | undefined) => ReactNode;
  save: (field: Fields, id: string | undefined) => Promise<unknown>;
  remove: (id: string) => Promise<unknown>;
}

/** A short list of senders or templates, each edited in a dialog. */
export function Shelf<Row extends { id: string }>(props: Props<Row>): ReactNode {
  const { noun, icon, lead, route, query, nameOf, columns, wide, controls, save, remove } = props;
  const [editing, setEditing] = useState<{ row?: Row }>();
  const title = `${noun.charAt(0).toUpperCase()}${noun.slice(1)}s`;
  return (
    <Card
      title={title}
      actions={
        <Button variant="secondary" size="small" icon={Plus} onClick={() => setEditing({})}>
          Add {noun}
        </Button>
      }
    >
      <Loaded query={query}>
        {({ data }) => (
          <Table
            label={title}
            rows={data}
            firstRows={50}
            rowKey={({ id }) => id}
            columns={columns}
            empty={
              <EmptyState icon={icon} title={`No ${noun}s yet`}>
                {lead}
              </EmptyState>
            }
            actions={(row) => (
              <>
                <Button
                  variant="secondary"
                  size="small"
                  aria-label={`Edit ${nameOf(row)}`}
                  onClick={() => setEditing({ row })}
                >
                  Edit
                </Button>
                <DeleteButton noun={noun} name={nameOf(row)} action={() => remove(row.id)} refresh={[route]} />
              </>
            )}
          />
        )}
      </Loaded>
      {editing && (
        <FormDialog
          wide={wide}
          title={editing.row ? `Edit ${nameOf(editing.row)}` : `Add a ${noun}`}
          submit={`Save ${noun}`}
          action={(field) => save(field, editing.row?.id)}
          success={`The ${noun} was saved.`}
          refresh={[route]}
          onClose={() => setEditing(undefined)}
        >
          {controls(editing.row)}
        </FormDialog>
      )}
    </Card>
  );
}
