import type { Clock } from "../clock/index.ts";
import { readParameters } from "../config/index.ts";
import type { Database } from "../db/index.ts";
import { mintKeyLink } from "../keys/index.ts";
import { mintPasswordLink } from "../logins/index.ts";
import { mintMailLink } from "../mail/index.ts";
import type { Logger } from "../telemetry/index.ts";
import type { OutboxRow } from "./attempts.ts";
import { type Letter, type Rendered, render } from "./layout.ts";
import { type Outline, TEMPLATES } from "./templates.ts";
import { type Phrase, readWordingRows, type Wording, wordingIn } from "./wording.ts";

const MAX_NAME_LENGTH = 80;

interface Dependencies {
  db: Database;
  clock: Clock;
  log: Logger;
  publicUrl: () => string;
}

/** A buyer types it, so it gets one short line, cannot turn the text around it, and cannot carry a pasted key. */
export function plainName(typed: string): string {
  const characters = [
    ...typed
      .toWellFormed()
      .replace(/\p{Bidi_Control}/gu, "")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .replace(/(tw_[\w-]{6})[\w-]{16,}/g, "$1…")
      .trim(),
  ];
  return characters.slice(0, MAX_NAME_LENGTH).join("") + (characters.length > MAX_NAME_LENGTH ? "…" : "");
}

/** Turns a row of the outbox into a mail. The result can hold a secret link, so it goes to SES and nowhere else. */
export async function compose(mail: OutboxRow, { db, clock, log, publicUrl }: Dependencies): Promise<Rendered> {
  const { template_name, data } = mail;
  if (!Object.hasOwn(TEMPLATES, template_name)) throw new Error(`There is no template called ${template_name}.`);
  const wording = wordingIn(await readWordingRows(db, template_name), template_name, mail.lang, log);
  const parameters = await readParameters(db);
  const badPortal = parameters.problems.get("billing_portal_url");
  if (badPortal) log.warn(`${badPortal}; sending mail without the link`);
  const appUrl = `${publicUrl().replace(/\/$/, "")}/app/`;

  // enqueueMail's type ties the data to its template.
  const outline = await TEMPLATES[template_name as keyof typeof TEMPLATES](data as never, {
    locale: wording.locale,
    createdAt: mail.created_at,
    portalUrl: parameters.values.billing_portal_url,
    pricingUrl: appUrl,
    async mintLink(keyId) {
      const token = await mintKeyLink(db, keyId, clock.now());
      // A browser never sends the fragment, so the token reaches no access log.
      return token && `${appUrl}key#token=${token}`;
    },
    mintMailLink: async (kind, subjectId) => appUrl + (await mintMailLink(db, kind, subjectId, clock.now())),
    mintPasswordLink: async (userId, expiresAt) =>
      `${appUrl}set-password#token=${await mintPasswordLink(db, userId, expiresAt)}`,
  });

  const name = "name" in data && typeof data.name === "string" ? plainName(data.name) : "";
  return render(letterOf(outline, name, wording));
}

/** Puts an outline into words. */
export function letterOf(outline: Outline, name: string, wording: Wording): Letter {
  const say = (field: string): Phrase => wording.phrase(field, { ...outline.values, name });
  return {
    lang: wording.lang,
    direction: wording.direction,
    tone: outline.tone,
    subject: say("subject"),
    heading: say("heading"),
    greeting: say(name ? "greeting" : "greeting_unnamed"),
    body: outline.body.map(say),
    quote: outline.quote,
    facts: outline.facts.map((fact) => ({ label: say(`label_${fact}`), value: ["", outline.values[fact] ?? ""] })),
    actions: outline.actions.flatMap(({ label, note, url }) =>
      url ? [{ label: say(label), note: note ? say(note) : undefined, url }] : [],
    ),
    footer: say("footer"),
  };
}
