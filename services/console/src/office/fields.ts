// What people type into a form. Each refusal names the field.
import { readEmail } from "@tickwell/core/keys";
import { LANGUAGES, type Language, languageOf } from "@tickwell/core/languages";
import { asciiAddress } from "@tickwell/core/mailer";
import { invalid } from "../admin/input.ts";

type Typed = string | null | undefined;

export const MAX_LINKS = 5;
const MAX_LINK_LENGTH = 2000;

/** Several lines. Null if it is blank. Marks that would turn the text around are dropped, and a pasted key is cut to its prefix. */
export function optionalText(name: string, typed: Typed, most: number): string | null {
  const text = (typed ?? "")
    .replace(/\r\n?/g, "\n")
    .replace(/(?![\n\t])\p{Cc}|[\u202a-\u202e\u2066-\u2069]/gu, "")
    .replace(/\b(tw_[0-9a-f]{6})[0-9a-f]{26}\b/g, "$1…")
    .trim();
  if ([...text].length > most) throw invalid(`${name} can have at most ${most.toLocaleString("en")} characters.`);
  return text || null;
}

export function optionalLine(name: string, typed: Typed, most = 200): string | null {
  return optionalText(name, typed?.replace(/\s+/g, " "), most);
}

export function requiredText(name: string, typed: Typed, most: number): string {
  const text = optionalText(name, typed, most);
  if (text === null) throw invalid(`Fill in ${name}.`);
  return text;
}

export function requiredLine(name: string, typed: Typed, most = 200): string {
  return requiredText(name, typed?.replace(/\s+/g, " "), most);
}

export function requiredEmail(name: string, typed: Typed): string {
  const email = readEmail(typed ?? "");
  if (!email) throw invalid(`${name} must be one plain address, such as ada@example.com.`);
  return email;
}

/** In the form that SES takes. */
export function mailableAddress(name: string, typed: Typed): string {
  const address = asciiAddress(requiredEmail(name, typed));
  if (!address?.split("@")[1]?.includes("."))
    throw invalid(`${name} needs plain ASCII before the @, and a whole domain after it.`);
  return address;
}

/** One that mail can reach, as its owner spells it. */
export function mailableEmail(name: string, typed: Typed): string {
  mailableAddress(name, typed);
  return requiredEmail(name, typed);
}

/** Undefined if it is blank. */
export function optionalChoice<const Choice extends string>(
  name: string,
  typed: Typed,
  choices: readonly Choice[],
): Choice | undefined {
  const text = typed
    ?.trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "-");
  const choice = choices.find((each) => each.replaceAll("_", "-") === text);
  if (text && !choice) throw invalid(`${name} must be one of ${choices.join(", ")}.`);
  return choice;
}

export function optionalLanguage(name: string, typed: Typed): Language | undefined {
  const language = languageOf(typed ?? "");
  if (typed?.trim() && !language) throw invalid(`${name} must be one of ${Object.keys(LANGUAGES).join(", ")}.`);
  return language;
}

export function httpsLinks(name: string, typed: string[] = [], most = MAX_LINKS): string[] {
  const links = typed.filter((text) => text.trim() !== "");
  if (links.length > most) throw invalid(`${name} can have at most ${most} links.`);
  return links.map((text, place) => {
    const url = URL.parse(text.trim());
    if (url?.protocol === "https:" && !url.username && !url.password && url.href.length <= MAX_LINK_LENGTH)
      return url.href;
    throw invalid(
      `Link ${place + 1} of ${name} must start with https://, have no password, and be under ${MAX_LINK_LENGTH} characters.`,
    );
  });
}
