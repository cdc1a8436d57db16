import { LogOut } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { useUser } from "../api/session.ts";
import { formatDate } from "../format/times.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Input } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { Facts } from "../ui/stat.tsx";
import { NewPasswordInput } from "./inputs.tsx";
import { useLogOut } from "./log-out.ts";

export function AccountPage(): ReactNode {
  const user = useUser();
  const logOut = useLogOut();
  // Each change starts the form afresh, so that no password stays on the page.
  const [changes, setChanges] = useState(0);
  if (!user) return null;

  return (
    <>
      <PageHeader title="Your account" lead="Who you are logged in as, and your password." />
      <div className="grid items-start gap-6 md:grid-cols-2">
        <Card
          title="Profile"
          actions={
            <Button variant="secondary" size="small" icon={LogOut} busy={logOut.busy} onClick={() => logOut.run()}>
              Log out
            </Button>
          }
        >
          <Facts
            facts={{
              Email: user.email,
              Role: user.role === "admin" ? "Admin" : "User",
              Since: formatDate(user.created_at),
            }}
          />
        </Card>
        <Card title="Password" lead="Changing it logs you out everywhere else. Your keys keep working.">
          <Form
            key={changes}
            submit="Change password"
            success="Your password is changed."
            action={(field) =>
              api.call("POST /api/v1/auth/change-password", {
                body: { current_password: field("current"), password: field("password") },
              })
            }
            onSuccess={() => setChanges(changes + 1)}
          >
            {/* Tells a password manager whose password this is. */}
            <input hidden readOnly autoComplete="username" value={user.email} />
            <Input label="Current password" name="current" type="password" autoComplete="current-password" required />
            <NewPasswordInput />
          </Form>
        </Card>
      </div>
    </>
  );
}
