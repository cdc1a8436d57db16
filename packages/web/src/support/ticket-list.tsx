// The list of tickets and the way to open one, for a customer and for the command centre.
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useLocation } from "wouter";
import { Button } from "../ui/button.tsx";
import { type Fields, FormDialog } from "../ui/form.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Ago } from "../ui/time.tsx";
import { OpeningFields, Status, type TicketSummary } from "./ticket.tsx";

interface InFolder {
  /** The path of the list, under which each ticket has its page. */
  folder: string;
}

interface TableProps extends InFolder {
  rows: TicketSummary[];
  more?: Column<TicketSummary>[];
  empty: ReactNode;
}

export function TicketTable({ folder, rows, more = [], empty }: TableProps): ReactNode {
  const columns: Column<TicketSummary>[] = [
    {
      header: "Ticket",
      freeText: true,
      cell: ({ ticket_number, subject }) => (
        <>
          <Link to={`${folder}/${ticket_number}`} dir="auto" className="link no-underline">
            {subject}
          </Link>
          <div className="mt-0.5 text-xs font-normal text-muted">{ticket_number}</div>
        </>
      ),
    },
    ...more,
    { header: "Status", cell: ({ status }) => <Status status={status} /> },
    { header: "Changed", numeric: true, cell: ({ updated_at }) => <Ago time={updated_at} /> },
  ];
  return <Table label="Tickets" rowKey={({ ticket_number }) => ticket_number} {...{ rows, columns, empty }} />;
}

interface ButtonProps extends InFolder {
  lead: string;
  asksEmail?: boolean;
  open: (field: Fields) => Promise<{ ticket_number: string }>;
}

export function NewTicketButton({ folder, lead, asksEmail = false, open }: ButtonProps): ReactNode {
  const [isOpening, setOpening] = useState(false);
  const [, go] = useLocation();
  return (
    <>
      <Button icon={Plus} onClick={() => setOpening(true)}>
        New ticket
      </Button>
      {isOpening && (
        <FormDialog
          wide
          title="New ticket"
          lead={lead}
          submit="Open ticket"
          action={open}
          onSuccess={({ ticket_number }) => go(`${folder}/${ticket_number}`)}
          onClose={() => setOpening(false)}
        >
          <OpeningFields asksEmail={asksEmail} />
        </FormDialog>
      )}
    </>
  );
}
