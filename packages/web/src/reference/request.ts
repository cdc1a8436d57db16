import { type Entry, uploadOf } from "./document.ts";

/** What the reader has typed to prove who they are. It is kept in memory alone. */
export interface Credentials {
  key: string;
  /** One of their login's keys, which is used if none is typed. */
  keyId: string;
  login: string;
  admin: string;
}

export interface Draft {
  /** By parameter. A blank one is left out. */
  values: Record<string, string>;
  body: string | undefined;
  file?: File | undefined;
}

const SECRETS = {
  key: { header: "Authorization", prefix: "Bearer ", variable: "$KEY" },
  login: { header: "Authorization", prefix: "Bearer ", variable: "$TOKEN" },
  admin: { header: "X-Admin-Key", prefix: "", variable: "$ADMIN_KEY" },
};

export const isWebSocket = (entry: Entry): boolean => "101" in entry.responses;
export const isStream = (entry: Entry): boolean => Object.values(entry.responses).some((each) => each["x-messages"]);

function given({ parameters = [] }: Entry, { values }: Draft, place: string): [string, string][] {
  return parameters
    .filter((parameter) => parameter.in === place)
    .map(({ name }): [string, string] => [name, values[name]?.trim() ?? ""])
    .filter(([, value]) => value !== "");
}

export function pathOf(entry: Entry, draft: Draft): string {
  const path = given(entry, draft, "path").reduce(
    (text, [name, value]) => text.replace(`{${name}}`, encodeURIComponent(value)),
    entry.path,
  );
  const query = new URLSearchParams(given(entry, draft, "query")).toString().replaceAll("%2C", ",");
  return query ? `${path}?${query}` : path;
}

function uploaded(entry: Entry, { file }: Draft): BodyInit | undefined {
  if (!file || uploadOf(entry) === "body") return file?.slice(0, file.size, "text/csv");
  const form = new FormData();
  form.set("file", file);
  return form;
}

/** With no secret typed, the browser's login is used, if it has one. */
export function initOf(entry: Entry, draft: Draft, credentials: Credentials): RequestInit {
  const access = entry["x-access"] ?? "open";
  const headers = new Headers(given(entry, draft, "header"));
  if (draft.body) headers.set("Content-Type", "application/json");
  const init = {
    method: entry.method,
    headers,
    body: draft.body || uploaded(entry, draft),
    redirect: "manual",
  } as const;
  if (access === "open") return { ...init, credentials: "omit" };

  // As it is pasted: with its scheme, in quotes, or with a space that came along.
  const secret = credentials[access].replace(/^\s*bearer\s+/i, "").replaceAll(/[\s"'\u200b]/g, "");
  if (/[^!-~]/.test(secret)) throw new Error("That secret holds a character that none of ours has. Copy it again.");
  if (secret) {
    headers.set(SECRETS[access].header, SECRETS[access].prefix + secret);
    return { ...init, credentials: "omit" };
  }
  headers.set("X-Requested-With", "tickwell");
  if (access === "key" && credentials.keyId) headers.set("X-Key-Id", credentials.keyId);
  return init;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** The same request for a terminal. It names a variable in place of the secret, so that it is safe to share. */
export function commandOf(entry: Entry, draft: Draft, origin: string): string {
  const access = entry["x-access"] ?? "open";
  const secret = access === "open" ? undefined : SECRETS[access];
  const url = origin + pathOf(entry, draft);
  const upload = uploadOf(entry);
  const file = draft.file?.name ?? (upload === "form" ? "chart.png" : "file.csv");
  const verb = entry.method === "GET" ? "" : `-X ${entry.method} `;
  return [
    isWebSocket(entry)
      ? `npx wscat -c ${quoted(url.replace(/^http/, "ws"))}`
      : `curl ${isStream(entry) ? "-N " : verb}${quoted(url)}`,
    ...(secret ? [`-H "${secret.header}: ${secret.prefix}${secret.variable}"`] : []),
    ...given(entry, draft, "header").map(([name, value]) => `-H ${quoted(`${name}: ${value}`)}`),
    ...(draft.body ? [`-d ${quoted(draft.body.replaceAll(/\s*\n\s*/g, ""))}`] : []),
    ...(upload === "form" ? [`-F ${quoted(`file=@${file}`)}`] : []),
    ...(upload === "body" ? ["-H 'Content-Type: text/csv'", `--data-binary ${quoted(`@${file}`)}`] : []),
  ].join(" \\\n  ");
}
