import { LogIn } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { api } from "../api/client.ts";
import { setUser } from "../api/queries.ts";
import { Input } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { EmailInput } from "./inputs.tsx";

/** Once there is a user, the guard moves on to the page that was wanted. */
export function LoginPage(): ReactNode {
  return (
    <MessagePage narrow icon={LogIn} tone="good" title="Log in" lead="See the market, and manage your keys and plan.">
      <Form
        fill
        submit="Log in"
        action={(field) =>
          api.call("POST /api/v1/auth/login", { body: { username: field("email"), password: field("password") } })
        }
        onSuccess={({ user }) => setUser(user)}
      >
        <EmailInput />
        <Input label="Password" name="password" type="password" autoComplete="current-password" required />
      </Form>
      <p className="flex flex-wrap justify-between gap-3 border-t pt-5 text-sm">
        <Link to="/forgot" className="link">
          Forgot your password?
        </Link>
        <Link to="/register" className="link">
          Create an account
        </Link>
      </p>
    </MessagePage>
  );
}
