import { RefusalError } from "@tickwell/core/errors";
import { readEmail } from "@tickwell/core/keys";
import { languageOf } from "@tickwell/core/languages";
import { addressHash, asciiAddress } from "@tickwell/core/mailer";
import { optionalLine } from "../office/fields.ts";
import { decode, findLine, rowsOf, unreadable } from "./sheet.ts";
import { MAX_NAME_LENGTH } from "./subscribers.ts";

const MAX_ROWS = 100_000;
const MAX_WARNINGS = 100;
const MAX_CELL_LENGTH = 400;

/** Each header with only its letters, in lower case. */
const HEADERS = {
  email: /^(e?mail(address|adresse)?|subscriberemail|contactemail|courriel|correo)$/,
  name: /^(name|fullname|displayname|subscribername|contactname)$/,
  first: /^(firstname|givenname)$/,
  last: /^(lastname|surname|familyname)$/,
  lang: /^((preferred)?lang(uage)?(code)?|locale)$/,
  status: /^(status|subscribed|subscriptionstatus|optin)$/,
  left: /^(unsubscribed|optout|optedout)$/,
};
type Column = keyof typeof HEADERS;

const ABSENT = /^(|-+|n\/?a|#n\/a|null|none|nan|\\n)$/i;
const YES = /^(true|t|yes|y|1|wahr|vrai|verdadero)$/i;
const NO = /^(false|f|no|n|0|falsch|faux|falso)$/i;
const STAYS = /^(subscribed|active|enabled|confirmed)$/i;
const GONE = /^(unsubscribed|inactive|cancell?ed|cleaned|bounced|complained|blocklisted)$/i;

export interface Entry {
  email: string;
  email_hash: string;
  name: string | null;
  lang: string;
  has_left: boolean;
}

interface SubscriberFile {
  entries: Entry[];
  repeated: number;
  unusable: number;
  warnings: string[];
}

const lettersOf = (cell: string): string => cell.toLowerCase().replace(/[^a-z@]/g, "");
const quoted = (cell: string): string => JSON.stringify(cell.slice(0, 60).toWellFormed());

/** Without what a spreadsheet or a paste adds: invisible marks, and what forces a cell to be text. */
function tidy(cell = ""): string {
  const text = cell
    .slice(0, MAX_CELL_LENGTH)
    .toWellFormed()
    .normalize()
    .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, "")
    .trim();
  return text
    .replace(/^="(.*)"$/, "$1")
    .replace(/^"(.*)"$/, "$1")
    .trim();
}

function addressIn(cell: string): string | undefined {
  const bare = /^[^<>@]*<([^<>]+)>$/.exec(cell)?.[1] ?? cell;
  const email = readEmail(bare.replace(/^('|mailto:)|'$/gi, ""));
  return email && /@[^.]+(\.[^.]+)+$/.test(asciiAddress(email) ?? "") ? email : undefined;
}

function columnsOf(cells: string[], line: number): Partial<Record<Column, number>> {
  const found = Object.entries(HEADERS).flatMap(([column, pattern]) => {
    const places = cells.flatMap((cell, place) => (pattern.test(lettersOf(cell)) ? place : []));
    if (places.length < 2) return places.map((place) => [column, place]);
    throw unreadable(
      `Line ${line} has ${places.map((place) => quoted(cells[place] ?? "")).join(" and ")}. Keep one of them.`,
    );
  });
  return Object.fromEntries(found);
}

/** Undefined if the row does not make that plain. */
function hasLeft(status: string, left: string): boolean | undefined {
  if (NO.test(status) || GONE.test(status) || YES.test(left)) return true;
  const stays = status === "" || YES.test(status) || STAYS.test(status);
  return stays && (left === "" || NO.test(left)) ? false : undefined;
}

/** A row that cannot be used is reported, and the others are still read. */
export async function readSubscriberFile(file: Uint8Array): Promise<SubscriberFile> {
  const { text, isGuessed } = decode(file);
  const header = findLine(text, (cell) => HEADERS.email.test(lettersOf(cell)));
  // A bare list of addresses needs no header.
  const start = header ?? findLine(text, (cell) => addressIn(tidy(cell)) !== undefined);
  const noHeader = unreadable(
    "The file needs a header with a column called email. name, language and status are optional.",
  );
  if (!start) throw noHeader;

  const entries = new Map<string, Entry>();
  const result = { repeated: 0, unusable: 0, warnings: [] as string[] };
  if (isGuessed) result.warnings.push("The file is not UTF-8, so it was read as Western European. Check the names.");
  const languages = new Map<string, string | undefined>([["", "en"]]);
  let columns: ReturnType<typeof columnsOf> | undefined = header ? undefined : { email: 0 };
  let [width, count] = [1, 0];

  for await (const { line, cells } of rowsOf(text, start)) {
    if (!columns) {
      [columns, width] = [columnsOf(cells, line), cells.length];
      if (columns.email === undefined) throw noHeader;
      continue;
    }
    const filled = cells.findLastIndex((cell) => cell.trim() !== "") + 1;
    if (filled === 0) continue;
    if (++count > MAX_ROWS)
      throw new RefusalError("too_large", `A file can have ${MAX_ROWS.toLocaleString("en")} rows. Split it.`);
    if (!header && filled > 1) throw noHeader;
    const places = columns;
    const cellOf = (column: Column): string => tidy(cells[places[column] ?? -1]);
    const optional = (column: Column): string => cellOf(column).replace(ABSENT, "");
    const warn = (warning: string): void => {
      if (result.warnings.length < MAX_WARNINGS) result.warnings.push(`Line ${line}: ${warning}`);
    };
    // Files that were joined repeat it.
    if (HEADERS.email.test(lettersOf(cellOf("email")))) continue;

    const [email, has_left] = [addressIn(cellOf("email")), hasLeft(optional("status"), optional("left"))];
    if (filled > width || !email || has_left === undefined) {
      result.unusable++;
      if (filled > width) warn("it has more cells than the header.");
      else if (!email) warn(`${quoted(cellOf("email"))} is not an address that mail can be sent to.`);
      else warn(`${quoted(optional("status") || optional("left"))} does not say whether they are subscribed.`);
      continue;
    }
    const email_hash = addressHash(email);
    const earlier = entries.get(email_hash);
    if (earlier) {
      result.repeated++;
      earlier.has_left ||= has_left;
      continue;
    }
    const spoken = optional("lang");
    if (!languages.has(spoken)) languages.set(spoken, languageOf(spoken));
    const lang = languages.get(spoken);
    if (!lang) warn(`${quoted(spoken)} is not one of the nine languages, so they get English.`);
    const whole = optionalLine(
      "name",
      optional("name") || `${optional("first")} ${optional("last")}`,
      3 * MAX_CELL_LENGTH,
    );
    const name = whole && [...whole].slice(0, MAX_NAME_LENGTH).join("");
    if (name !== whole) warn(`the name was cut to ${MAX_NAME_LENGTH} characters.`);
    entries.set(email_hash, { email, email_hash, name, lang: lang ?? "en", has_left });
  }
  return { entries: [...entries.values()], ...result };
}
