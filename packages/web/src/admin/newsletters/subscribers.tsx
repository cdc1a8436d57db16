import type { Answer } from "@tickwell/client";
import { Upload, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { useApi, usePages } from "../../api/queries.ts";
import { formatNumber } from "../../format/numbers.ts";
import { LanguageSelect, languageName } from "../../newsletter/language-select.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input, Options, Search, Select } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { Stat, Stats } from "../../ui/stat.tsx";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Status } from "../mail/parts.tsx";
import { Aside, inWords, useSettled } from "../parts.tsx";
import { ImportDialog } from "./import-dialog.tsx";
import { COUNTS, countOf } from "./newsletter.ts";

const LIST = "GET /admin/newsletter-subscribers";
const refresh = [LIST, COUNTS];
const GROUPS = {
  Subscribed: ["subscribed"],
  Unconfirmed: ["unconfirmed"],
  Unsubscribed: ["unsubscribed"],
  Blocked: ["bounced", "complained"],
};

type Subscriber = Answer<typeof LIST>["data"][number];

export function Subscribers(): ReactNode {
  const [search, setSearch] = useState("");
  const [status, setStatus] = useState("");
  const [isImporting, setImporting] = useState(false);
  const counts = useApi(COUNTS).data;
  const subscribers = usePages(LIST, { query: { search: useSettled(search), status, limit: "50" } });
  return (
    <>
      <Stats>
        {Object.entries(GROUPS).map(([label, statuses]) => (
          <Stat key={label} label={label} value={counts ? formatNumber(countOf(counts, statuses)) : "–"} />
        ))}
      </Stats>
      <Card>
        <div className="flex flex-wrap gap-2">
          <Search
            label="Search"
            placeholder="Search by address or name"
            className="basis-full sm:flex-1"
            value={search}
            onChange={setSearch}
          />
          <Select
            hideLabel
            label="Status"
            className="max-sm:flex-1"
            value={status}
            onChange={({ target }) => setStatus(target.value)}
          >
            <option value="">Any status</option>
            <Options
              of={Object.values(GROUPS)
                .flat()
                .map((each) => [each, inWords(each)])}
            />
          </Select>
          <Button variant="secondary" icon={Upload} onClick={() => setImporting(true)}>
            Import
          </Button>
        </div>
        <Loaded query={subscribers}>
          {(rows) => (
            <Table
              label="Subscribers"
              rows={rows}
              rowKey={({ id }) => id}
              empty={
                <EmptyState icon={Users} title={search || status ? "Nobody matches" : "No subscribers yet"}>
                  People sign up at {location.host}/app/newsletter, or you can import a list.
                </EmptyState>
              }
              columns={[
                {
                  header: "Address",
                  cell: ({ email, name }) => (
                    <>
                      <span className="wrap-anywhere">{email}</span>
                      {name && <Aside>{name}</Aside>}
                    </>
                  ),
                },
                { header: "Status", cell: ({ status }) => <Status is={status} /> },
                { header: "Language", cell: ({ preferred_lang }) => languageName(preferred_lang) },
                { header: "Source", wideOnly: true, cell: ({ source }) => inWords(source) },
                { header: "Added", wideOnly: true, cell: ({ created_at }) => <Ago time={created_at} /> },
              ]}
              actions={(subscriber) => <Actions {...subscriber} />}
            />
          )}
        </Loaded>
        <LoadMore query={subscribers} />
      </Card>
      {isImporting && <ImportDialog refresh={refresh} onClose={() => setImporting(false)} />}
    </>
  );
}

function Actions({ id, email, name, preferred_lang, status }: Subscriber): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const isBlocked = GROUPS.Blocked.includes(status);
  const action = isBlocked ? "Unblock" : "Unsubscribe";
  const text = isBlocked
    ? `The address ${status}. SES suspends accounts that keep mailing such addresses.`
    : "Only they can undo this, by signing up again.";
  const change = useAction(
    () =>
      api.call(`POST /admin/newsletter-subscribers/{id}/${isBlocked ? "unblock" : "unsubscribe"}`, { path: { id } }),
    {
      refresh,
      confirm: { title: `${action} ${email}?`, text, action },
    },
  );
  return (
    <>
      {(isBlocked || status === "subscribed") && (
        <Button
          variant="ghost"
          size="small"
          aria-label={`${action} ${email}`}
          busy={change.busy}
          onClick={() => change.run()}
        >
          {action}
        </Button>
      )}
      <Button variant="secondary" size="small" aria-label={`Edit ${email}`} onClick={() => setEditing(true)}>
        Edit
      </Button>
      {isEditing && (
        <FormDialog
          title={email}
          submit="Save"
          action={(field) =>
            api.call("PUT /admin/newsletter-subscribers/{id}", {
              path: { id },
              body: { name: field("name"), preferred_lang: field("lang") },
            })
          }
          refresh={refresh}
          onClose={() => setEditing(false)}
        >
          <Input name="name" label="Name" defaultValue={name ?? ""} />
          <LanguageSelect defaultValue={preferred_lang} />
        </FormDialog>
      )}
    </>
  );
}
