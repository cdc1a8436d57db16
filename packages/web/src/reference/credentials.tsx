import { createContext, type ReactNode, use, useState } from "react";
import { KEYS, nameOf } from "../api/current-key.tsx";
import { useApi } from "../api/queries.ts";
import { useUser } from "../api/session.ts";
import { Input, Options, Select } from "../ui/field.tsx";
import type { Credentials } from "./request.ts";

const NONE: Credentials = { key: "", keyId: "", login: "", admin: "" };
const LABELS = { key: "API key", login: "Access token", admin: "Admin key" };

const Typed = createContext<[Credentials, (credentials: Credentials) => void]>([NONE, () => {}]);

/** So that a key which is typed on one page is there on the next. */
export function CredentialsProvider({ children }: { children: ReactNode }): ReactNode {
  return <Typed value={useState(NONE)}>{children}</Typed>;
}

function useOwnKeys() {
  const { data } = useApi(KEYS, { enabled: useUser() !== null, staleTime: 10_000 });
  return data?.data.filter(({ revoked }) => !revoked) ?? [];
}

export function useCredentials(): Credentials {
  const [typed] = use(Typed);
  const keys = useOwnKeys();
  return { ...typed, keyId: (keys.find(({ id }) => id === typed.keyId) ?? keys[0])?.id ?? "" };
}

export function CredentialFields({ access }: { access: keyof typeof LABELS | "open" }): ReactNode {
  const [typed, setTyped] = use(Typed);
  const { keyId } = useCredentials();
  const keys = useOwnKeys();
  const user = useUser();
  if (access === "open") return null;

  const loginServes = { key: keys.length > 0, login: user !== null, admin: user?.role === "admin" }[access];
  return (
    <>
      <Input
        code
        type="password"
        label={LABELS[access]}
        placeholder={access === "key" ? "tw_…" : undefined}
        hint={
          loginServes ? (
            "Leave it empty to use your login."
          ) : (
            <>
              It is forgotten when you close this page.{" "}
              {!user && (
                <>
                  Or{" "}
                  <a href="/app/login" className="link">
                    log in
                  </a>
                  .
                </>
              )}
            </>
          )
        }
        value={typed[access]}
        onChange={({ target }) => setTyped({ ...typed, [access]: target.value })}
      />
      {access === "key" && loginServes && typed.key === "" && (
        <Select label="Act as" value={keyId} onChange={({ target }) => setTyped({ ...typed, keyId: target.value })}>
          <Options of={keys.map((key) => [key.id, nameOf(key)])} />
        </Select>
      )}
    </>
  );
}
