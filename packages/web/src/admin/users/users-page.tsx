import { Plus, UserRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { SESSION, useApi, usePages } from "../../api/queries.ts";
import { type User, useUser } from "../../api/session.ts";
import { formatDate } from "../../format/times.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input, Search, Select, Switch } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside, useSettled } from "../parts.tsx";

const USERS = "GET /api/v1/admin/users";
const SETTINGS = "GET /api/v1/admin/settings";
const PASSWORD = { name: "password", type: "password", autoComplete: "new-password", minLength: 8, maxLength: 200 };

export function UsersPage(): ReactNode {
  const [isCreating, setIsCreating] = useState(false);
  return (
    <>
      <PageHeader
        title="Users"
        lead="Those who can log in. Changing a user's role, access or password ends their logins at once."
        actions={
          <Button icon={Plus} onClick={() => setIsCreating(true)}>
            Create user
          </Button>
        }
      />
      <Registration />
      <UserList />
      {isCreating && <NewUserDialog onClose={() => setIsCreating(false)} />}
    </>
  );
}

function Registration(): ReactNode {
  const toggle = useAction(
    (enabled: boolean) => api.call("PUT /api/v1/admin/settings/registration", { body: { enabled } }),
    {
      success: ({ value }) => `Registration is ${value ? "open" : "closed"}.`,
      refresh: [SETTINGS, SESSION],
    },
  );
  return (
    <Card>
      <Loaded query={useApi(SETTINGS)}>
        {({ data }) => {
          const isOpen = data.find(({ key }) => key === "open_registration")?.value === true;
          return (
            <Switch
              label="Open registration"
              hint="Anyone can make an account or get a free key. While it is off, only admins and purchases add people."
              checked={toggle.input ?? isOpen}
              onChange={() => toggle.run(!isOpen)}
            />
          );
        }}
      </Loaded>
    </Card>
  );
}

function UserList(): ReactNode {
  const me = useUser();
  const [typed, setTyped] = useState("");
  const users = usePages(USERS, { query: { search: useSettled(typed), limit: "50" } });
  const [resetting, setResetting] = useState<User>();
  const ending = ({ id }: User) =>
    id === me?.id ? "This is you, so you will be logged out." : "Their logins end at once.";

  const access = useAction(
    ({ id, has_access }: User) =>
      api.call("PUT /api/v1/admin/users/{user_id}/access", {
        path: { user_id: id },
        body: { has_access: !has_access },
      }),
    {
      confirm: (user) =>
        user.has_access
          ? {
              title: `Disable ${user.email}?`,
              text: `${ending(user)} The account's API keys go on working until they are revoked.`,
              action: "Disable user",
            }
          : undefined,
      success: ({ email, has_access }) => `${email} is ${has_access ? "enabled" : "disabled"}.`,
      refresh: [USERS],
    },
  );
  const role = useAction(
    ({ id, role }: User) =>
      api.call("PUT /api/v1/admin/users/{user_id}/role", {
        path: { user_id: id },
        body: { role: role === "admin" ? "user" : "admin" },
      }),
    {
      confirm: (user) =>
        user.role === "admin"
          ? { title: `Take the admin role from ${user.email}?`, text: ending(user), action: "Make user" }
          : {
              title: `Make ${user.email} an admin?`,
              text: "An admin can see and change everything in the command centre, other admins included.",
              action: "Make admin",
            },
      success: ({ email, role }) => `${email} is now ${role === "admin" ? "an admin" : "a user"}.`,
      refresh: [USERS],
    },
  );

  return (
    <Card>
      <Search
        label="Search users"
        placeholder="Search by email"
        className="max-w-sm"
        value={typed}
        onChange={setTyped}
      />
      <Loaded query={users}>
        {(rows) => (
          <Table
            label="Users"
            rows={rows}
            rowKey={({ id }) => id}
            empty={
              <EmptyState icon={UserRound} title="No user matches">
                Someone with a key but no account is under Customers.
              </EmptyState>
            }
            columns={[
              {
                header: "User",
                cell: ({ id, email, verified }) => (
                  <>
                    <span className="wrap-anywhere">{email}</span>
                    {id === me?.id ? <Aside>You</Aside> : !verified && <Aside>Has not chosen a password yet</Aside>}
                  </>
                ),
              },
              {
                header: "Role",
                cell: ({ role }) => (role === "admin" ? <Badge tone="info">Admin</Badge> : <Badge>User</Badge>),
              },
              {
                header: "Since",
                wideOnly: true,
                cell: (user) => <span className="whitespace-nowrap">{formatDate(user.created_at)}</span>,
              },
              {
                header: "Access",
                cell: (user) => (
                  <Switch
                    hideLabel
                    label={`${user.email} has access`}
                    checked={user.has_access}
                    onChange={() => access.run(user)}
                  />
                ),
              },
            ]}
            actions={(user) => (
              <>
                <Button variant="ghost" size="small" busy={role.input?.id === user.id} onClick={() => role.run(user)}>
                  {user.role === "admin" ? "Make user" : "Make admin"}
                  <span className="sr-only">: {user.email}</span>
                </Button>
                <Button variant="secondary" size="small" onClick={() => setResetting(user)}>
                  Set password<span className="sr-only">: {user.email}</span>
                </Button>
              </>
            )}
          />
        )}
      </Loaded>
      <LoadMore query={users} />
      {resetting && (
        <FormDialog
          title={`Set the password of ${resetting.email}`}
          lead={`${ending(resetting)} A mail says that the password was changed.`}
          submit="Set password"
          action={(field) =>
            api.call("PUT /api/v1/admin/users/{user_id}/password", {
              path: { user_id: resetting.id },
              body: { password: field("password") },
            })
          }
          success="The password was set."
          refresh={[USERS]}
          onClose={() => setResetting(undefined)}
        >
          <Input label="New password" hint="8 to 200 characters." required {...PASSWORD} />
        </FormDialog>
      )}
    </Card>
  );
}

function NewUserDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title="Create a user"
      lead="The account reaches any keys that were bought with its email."
      submit="Create user"
      action={(field) =>
        api.call("POST /api/v1/admin/users", {
          body: {
            username: field("email"),
            password: field("password") || undefined,
            role: field("role") as User["role"],
            has_access: field("has_access") === "on",
          },
        })
      }
      success={({ email, verified, has_access }) =>
        verified || !has_access ? `${email} was created.` : `${email} is being mailed a link.`
      }
      refresh={[USERS]}
      onClose={onClose}
    >
      <Input name="email" label="Email" type="email" autoComplete="off" required />
      <Input label="Password" hint="Leave it empty to mail them a link to choose their own." {...PASSWORD} />
      <Select name="role" label="Role">
        <option value="user">User</option>
        <option value="admin">Admin</option>
      </Select>
      <Switch name="has_access" label="Can log in" defaultChecked />
    </FormDialog>
  );
}
