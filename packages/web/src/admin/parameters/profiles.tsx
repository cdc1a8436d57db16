import type { Answer } from "@tickwell/client";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Input } from "../../ui/field.tsx";
import { type Fields, FormDialog } from "../../ui/form.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside } from "../parts.tsx";
import { requireNumber } from "../typed-numbers.ts";

const PROFILES = "GET /admin/profiles";
const MODE = "GET /admin/system-mode";
type Profile = Answer<typeof PROFILES>["data"][number];

function settingsOf({ parameters }: Profile): string {
  return Object.entries(parameters)
    .map(([name, value]) => `${name}=${value}`)
    .join(", ");
}

export function Profiles(): ReactNode {
  const profiles = useApi(PROFILES);
  const mode = useApi(MODE).data?.mode;
  const [editing, setEditing] = useState<Profile | "new">();
  const apply = useAction(
    (profile: Profile) => api.call("POST /admin/system-mode", { body: { mode: profile.profile_name } }),
    {
      confirm: (profile) => ({
        title: `Apply ${profile.profile_name}?`,
        text: settingsOf(profile)
          ? `Every node takes ${settingsOf(profile)}. The other tuning parameters go back to their defaults.`
          : "Every tuning parameter goes back to its default, on every node.",
        action: "Apply profile",
      }),
      success: (_, { profile_name }) => `${profile_name} is in force.`,
      refresh: [MODE, "GET /admin/parameters"],
    },
  );
  return (
    <Card
      title="Profiles"
      lead={`Named sets of the tuning parameters.${mode === null ? " None matches those in force." : ""}`}
      actions={
        <Button variant="secondary" size="small" icon={Plus} onClick={() => setEditing("new")}>
          Add profile
        </Button>
      }
    >
      <Loaded query={profiles}>
        {({ data }) => (
          <Table
            label="Profiles"
            rows={data}
            rowKey={({ profile_name }) => profile_name}
            columns={[
              {
                header: "Profile",
                cell: ({ profile_name, description }) => (
                  <>
                    {profile_name} {profile_name === mode && <Badge tone="good">In force</Badge>}
                    <Aside>{description}</Aside>
                  </>
                ),
              },
              {
                header: "Sets",
                wideOnly: true,
                cell: (profile) => <code className="text-xs text-muted">{settingsOf(profile) || "Every default"}</code>,
              },
            ]}
            actions={(profile) => (
              <>
                <Button
                  variant="ghost"
                  size="small"
                  aria-label={`Edit ${profile.profile_name}`}
                  onClick={() => setEditing(profile)}
                >
                  Edit
                </Button>
                <Button
                  variant="secondary"
                  size="small"
                  aria-label={`Apply ${profile.profile_name}`}
                  busy={apply.input === profile}
                  onClick={() => apply.run(profile)}
                >
                  Apply
                </Button>
              </>
            )}
          />
        )}
      </Loaded>
      {editing && (
        <ProfileDialog
          profile={editing === "new" ? undefined : editing}
          all={profiles.data?.data ?? []}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Card>
  );
}

function ProfileDialog({
  profile,
  all,
  onClose,
}: {
  profile: Profile | undefined;
  all: Profile[];
  onClose: () => void;
}): ReactNode {
  const mode = useApi(MODE);
  // A parameter that is unset, as the log level usually is, is absent from those in force.
  const known = { log_level: "", ...profile?.parameters, ...mode.data?.parameters };

  function save(field: Fields): Promise<unknown> {
    const profile_name = profile?.profile_name ?? field("profile_name").trim().toLowerCase();
    if (!profile && all.some((one) => one.profile_name === profile_name))
      throw new Error(`There is already a profile called ${profile_name}.`);
    const given = Object.entries(known).filter(([name]) => field(name).trim() !== "");
    const values = given.map(([name, like]) => [
      name,
      typeof like === "number" ? requireNumber(name, field(name)) : field(name).trim(),
    ]);
    return api.call("POST /admin/profiles/save", {
      body: { profile_name, description: field("description").trim(), parameters: Object.fromEntries(values) },
    });
  }

  return (
    <FormDialog
      wide
      title={profile ? `Edit ${profile.profile_name}` : "Add a profile"}
      lead="Saving does not apply it. An empty field is the default."
      submit="Save profile"
      action={save}
      success="The profile was saved."
      refresh={[PROFILES, MODE]}
      onClose={onClose}
    >
      <div className="grid gap-4 sm:grid-cols-3">
        <Input
          code
          name="profile_name"
          label="Name"
          required
          disabled={Boolean(profile)}
          defaultValue={profile?.profile_name}
          hint={!profile && "Letters, digits and dashes."}
        />
        <Input
          name="description"
          label="Description"
          maxLength={500}
          className="sm:col-span-2"
          defaultValue={profile?.description}
        />
        {Object.keys(known)
          .toSorted()
          .map((name) => (
            <Input key={name} code name={name} label={name} defaultValue={String(profile?.parameters[name] ?? "")} />
          ))}
      </div>
    </FormDialog>
  );
}
