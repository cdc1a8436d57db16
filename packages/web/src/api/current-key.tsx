import type { Answer } from "@tickwell/client";
import { KeyRound } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Options, Select } from "../ui/field.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { useStored } from "../ui/stored.ts";
import { useApi } from "./queries.ts";

export const KEYS = "GET /api/v1/account/keys";
export type AccountKey = Answer<typeof KEYS>["data"][number];

export function nameOf({ name, key_prefix }: AccountKey): string {
  return name || `${key_prefix}…`;
}

/** The account's working keys, and the one that its pages are about. The browser remembers the choice. */
export function useCurrentKey(): { key: AccountKey | undefined; keys: AccountKey[]; choose(id: string): void } {
  const [chosen, choose] = useStored("key-id");
  const keys = useApi(KEYS, { staleTime: 10_000 }).data?.data.filter((key) => !key.revoked) ?? [];
  return { key: keys.find(({ id }) => id === chosen) ?? keys[0], keys, choose };
}

/** For a page header's `actions`. */
export function KeyPicker(): ReactNode {
  const { key, keys, choose } = useCurrentKey();
  if (!key) return null;
  return (
    <Select label="Key" hideLabel className="w-72" value={key.id} onChange={(event) => choose(event.target.value)}>
      <Options
        of={keys.map(({ id, name, key_prefix }) => [id, name ? `${name} (${key_prefix}…)` : `${key_prefix}…`])}
      />
    </Select>
  );
}

/** Shows `children` for the current key, afresh when it changes, or else says how to get one. */
export function WithKey({ children }: { children: (key: AccountKey) => ReactNode }): ReactNode {
  const query = useApi(KEYS, { staleTime: 10_000 });
  const { key } = useCurrentKey();
  if (key) return <Fragment key={key.id}>{children(key)}</Fragment>;
  return (
    <Card>
      <Loaded query={query}>
        {() => (
          <EmptyState
            icon={KeyRound}
            title="You need a key first"
            action={<ButtonLink to="/keys">Go to API keys</ButtonLink>}
          >
            This page is about one of your keys. Create a free one, or claim one that you already have.
          </EmptyState>
        )}
      </Loaded>
    </Card>
  );
}
