// Mail scanners open every link, so each link leads to a page, and only a POST changes anything.

import { randomUUID } from "node:crypto";
import type { Database, Row } from "@tickwell/core/db";
import { UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, orNull, type Plugin } from "@tickwell/core/http";
import { enqueueMail, subjectOfLink } from "@tickwell/core/mail";
import { Type } from "typebox";
import { only, strict } from "../admin/input.ts";
import { mailableEmail, optionalLanguage, optionalLine } from "../office/fields.ts";
import { requireMailTurn } from "../office/notices.ts";
import type { Office } from "../office/office.ts";
import { MAX_NAME_LENGTH, noteSignUp, unsubscribe } from "./subscribers.ts";

const OPEN = { tags: ["Back office"], access: "open" } as const;
const bodyLimit = 4096;

const token = field.text("From the link in the mail.");
const lang = Type.Optional(field.text("One of en, es, fr, de, pt, ja, ko, zh and ar."));
const Message = Type.Object({ message: Type.String() });
const Subscription = Type.Object({
  email: Type.String(),
  name: orNull(Type.String()),
  preferred_lang: Type.String(),
  subscribed: Type.Boolean(),
});

const SUBSCRIBE = {
  ...OPEN,
  summary: "Ask for the newsletter",
  description: "It mails a link to confirm. The answer is the same for every address.",
  body: strict({ email: Type.String(), lang }),
  errors: ["rate_limited"] as const,
  response: { 202: Message },
};
const ofLink = (summary: string) => ({
  ...OPEN,
  summary,
  errors: ["not_found"] as const,
  response: { 200: Subscription },
});
const CONFIRM = {
  ...ofLink("Confirm a subscription"),
  body: strict({ token, name: Type.Optional(Type.String()), lang }),
};
const UNSUBSCRIBE = {
  ...ofLink("Leave the newsletter"),
  description: "This is the one-click address of RFC 8058. Its body is ignored.",
  evenWhenOff: true,
  querystring: Type.Object({ token }),
  response: { 200: Message },
};

export const publicRoutes: Plugin<Office> = async (app, office) => {
  const { db, clock } = office;

  app.post("/newsletter/subscribe", { schema: SUBSCRIBE, bodyLimit }, async (request, reply) => {
    const [to, lang = "en"] = [mailableEmail("email", request.body.email), optionalLanguage("lang", request.body.lang)];
    office.admitForm(request);
    await db.transaction().execute(async (tx) => {
      await requireMailTurn(tx, to, clock.now());
      const { id, status } = await noteSignUp(tx, to, lang, new Date(clock.now()));
      if (status === "bounced" || status === "complained") return;
      // One who is subscribed gets it too. Its page is where they change their name or language.
      await enqueueMail(tx, {
        occasion: randomUUID(),
        template: "NewsletterConfirm",
        to,
        lang,
        data: { subscriber_id: id },
      });
    });
    return reply
      .code(202)
      .send({ message: "Open the link that we are mailing you. Nothing else is sent until you do." });
  });

  async function subscriberOf(tx: Database, link: string): Promise<Row<"newsletter_subscribers">> {
    const id = await subjectOfLink(tx, "subscriber", link, clock.now());
    const subscriber =
      id && (await tx.selectFrom("newsletter_subscribers").selectAll().where("id", "=", id).executeTakeFirst());
    if (!subscriber)
      throw new RefusalError("not_found", "This link is incomplete, or has ended. Sign up again for a new one.");
    return subscriber;
  }

  const showing = { ...ofLink("Show the subscription that a link is for"), body: strict({ token }) };
  app.post("/newsletter/subscription", { schema: showing, bodyLimit }, async ({ body }) =>
    only(await subscriberOf(db, body.token), Subscription.properties),
  );

  app.post("/newsletter/confirm", { schema: CONFIRM, bodyLimit }, ({ body }) =>
    db.transaction().execute(async (tx) => {
      const { id, email_hash } = await subscriberOf(tx, body.token);
      const name = body.name === undefined ? undefined : optionalLine("name", body.name, MAX_NAME_LENGTH);
      const preferred_lang = optionalLanguage("lang", body.lang);
      await tx
        .deleteFrom("mail_suppressions")
        .where("email_hash", "=", email_hash)
        .where("reason", "=", "erased")
        .execute();
      return tx
        .updateTable("newsletter_subscribers")
        .set({ name, preferred_lang, subscribed: true, confirmed_at: new Date(clock.now()), unsubscribed_at: null })
        .where("id", "=", id)
        .returning(["email", "name", "preferred_lang", "subscribed"])
        .executeTakeFirstOrThrow();
    }),
  );

  await app.register(unsubscribeRoutes, office);
};

/** Without a rate limit: a provider posts for all its readers from a few addresses. */
const unsubscribeRoutes: Plugin<Office> = async (app, { db, clock }) => {
  // Providers send "List-Unsubscribe=One-Click", as either kind of form.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, _body, done) => done(null));

  app.post("/newsletter/unsubscribe", { schema: UNSUBSCRIBE, bodyLimit }, ({ query }) =>
    db.transaction().execute(async (tx) => {
      const holder = tx.selectFrom("newsletter_subscribers").select("id").where("unsubscribe_token", "=", query.token);
      const subscriber = UUID.test(query.token) && (await holder.executeTakeFirst());
      if (!subscriber)
        throw new RefusalError("not_found", "No subscriber has this link. It may be incomplete, or from a test mail.");
      await unsubscribe(tx, subscriber, new Date(clock.now()));
      return { message: "You will get no more newsletters." };
    }),
  );

  // A mail program that does not know RFC 8058 opens the address in a browser.
  const opening = { hide: true, evenWhenOff: true, querystring: UNSUBSCRIBE.querystring };
  app.get("/newsletter/unsubscribe", { schema: opening }, ({ query }, reply) =>
    reply.redirect(`/app/newsletter/unsubscribe#token=${encodeURIComponent(query.token)}`, 303),
  );
};
