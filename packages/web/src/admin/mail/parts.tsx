// What the pages of mail and of newsletters share.
import type { Answer } from "@tickwell/client";
import { Trash2 } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { useApi } from "../../api/queries.ts";
import { useSession } from "../../api/session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Input, Options, Select } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form.tsx";
import { Table } from "../../ui/table.tsx";
import { Tabs } from "../../ui/tabs.tsx";
import { Ago } from "../../ui/time.tsx";
import type { Tone } from "../../ui/tones.tsx";
import { type ActionOptions, useAction } from "../../ui/use-action.ts";
import { Aside, inWords } from "../parts.tsx";

export const FOLLOW_MS = 1500;

const TONES: Record<string, Tone> = {
  ...{ sent: "good", subscribed: "good", sending: "warning", pending: "warning", paused: "warning" },
  ...{ failed: "danger", bounced: "danger", complained: "danger" },
};

export function Status({ is }: { is: string }): ReactNode {
  return (
    <Badge dot tone={TONES[is]}>
      {inWords(is)}
    </Badge>
  );
}

/** Tabs that are sub-paths of `base`, by their labels. The first is `base` itself. */
export function PathTabs({ base, at, tabs }: { base: string; at: string; tabs: Record<string, ReactNode> }): ReactNode {
  const [, navigate] = useLocation();
  const options = Object.keys(tabs).map((label, place) => ({ label, value: place === 0 ? "" : label.toLowerCase() }));
  const { label = "", value = "" } = options.find((option) => option.value === at) ?? options[0] ?? {};
  return (
    <Tabs
      label="Sections"
      options={options}
      value={value}
      onChange={(tab) => navigate(`${base}/${tab}`, { replace: true })}
    >
      {tabs[label]}
    </Tabs>
  );
}

export function SenderSelect(props: Pick<ComponentProps<"select">, "value" | "onChange">): ReactNode {
  const senders = useApi("GET /admin/email-senders").data?.data ?? [];
  return (
    <Select label="From" {...props}>
      <option value="">The usual sender</option>
      <Options of={senders.map(({ id, display_name, email }) => [id, `${display_name} <${email}>`])} />
    </Select>
  );
}

interface DeleteProps extends Pick<ActionOptions<void, unknown>, "refresh" | "onSuccess"> {
  noun: string;
  /** Given for a table's row, where the button is small. */
  name?: string;
  text?: string;
  action: () => Promise<unknown>;
}

export function DeleteButton({
  noun,
  name,
  text = "This cannot be undone.",
  action,
  ...options
}: DeleteProps): ReactNode {
  const confirm = { title: `Delete ${name ?? `this ${noun}`}?`, text, action: `Delete ${noun}` };
  const { run, busy } = useAction(action, { ...options, confirm, success: `The ${noun} was deleted.` });
  return (
    <Button
      variant="ghost"
      size={name ? "small" : "normal"}
      icon={Trash2}
      busy={busy}
      aria-label={`Delete ${name ?? noun}`}
      onClick={() => run()}
    >
      {!name && "Delete"}
    </Button>
  );
}

export function TestButton({
  send,
  refresh,
}: {
  send: (to: string) => Promise<unknown>;
  refresh: string[];
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const email = useSession().data?.user?.email;
  return (
    <>
      <Button variant="secondary" onClick={() => setOpen(true)}>
        Send a test
      </Button>
      {isOpen && (
        <FormDialog
          title="Send a test"
          lead="It goes to this address alone."
          submit="Send test"
          action={(field) => send(field("to"))}
          success="The test is in the outbox."
          refresh={refresh}
          onClose={() => setOpen(false)}
        >
          <Input code required name="to" label="Address" defaultValue={email} />
        </FormDialog>
      )}
    </>
  );
}

export function Sends({
  title,
  sends,
}: {
  title: string;
  sends: Answer<"GET /admin/email-drafts/{id}">["sends"];
}): ReactNode {
  if (sends.length === 0) return null;
  return (
    <Card title={title} lead="Sent means that SES has taken it.">
      <Table
        label={title}
        rows={sends}
        firstRows={25}
        rowKey={({ id }) => id}
        columns={[
          {
            header: "To",
            cell: ({ recipient, is_test, last_error }) => (
              <>
                <span className="wrap-anywhere">{recipient}</span> {is_test && <Badge>Test</Badge>}
                {last_error && <Aside>{last_error}</Aside>}
              </>
            ),
          },
          { header: "Status", cell: ({ status }) => <Status is={status} /> },
          { header: "When", cell: ({ created_at }) => <Ago time={created_at} /> },
        ]}
      />
    </Card>
  );
}
