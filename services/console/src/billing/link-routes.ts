import { addLink, changeLink, listLinks, removeLink } from "@tickwell/billing/checkout";
import type { Database } from "@tickwell/core/db";
import { about, actorOf, field, listOf, named, orNull, type Plugin } from "@tickwell/core/http";
import { Type } from "typebox";

const url = about(Type.String({ maxLength: 2000 }), "The link at Stripe.", "https://buy.stripe.com/test_123");
const tier = field.text("A plan. For a donation, `once` or `monthly`.", "pro");
const terms = {
  display_name: Type.Optional(about(Type.String({ maxLength: 200 }), "Its name for people.", "Pro")),
  enabled: Type.Optional(field.flag("Whether `/checkout` leads to it.")),
  notes: Type.Optional(about(Type.Unsafe<string | null>({ type: ["string", "null"], maxLength: 2000 }), "For admins.")),
};

const NewLink = Type.Object(
  { link_type: field.text("`subscription` or `donation`.", "subscription"), tier, stripe_url: url, ...terms },
  { additionalProperties: false },
);
const LinkChange = Type.Object(
  { stripe_url: Type.Optional(url), ...terms },
  { additionalProperties: false, minProperties: 1 },
);
const Link = named(
  "PaymentLink",
  Type.Object({
    id: field.integer("Its id.", 1),
    link_type: field.choice(["subscription", "donation"], "What it sells."),
    tier,
    display_name: field.text("Its name for people.", "Pro"),
    stripe_url: url,
    return_url: field.text("Where Stripe sends the buyer. Empty for a link that an admin supplied."),
    enabled: field.flag("Whether `/checkout` leads to it."),
    click_count: field.integer("How often it has.", 12),
    notes: orNull(field.text("For admins.")),
    created_at: field.time("When it was added."),
    updated_at: field.time("When it last changed."),
  }),
);

const common = { tags: ["Admin: billing"], access: "admin" } as const;
const params = Type.Object({ id: about(Type.String({ pattern: "^[0-9]{1,9}$" }), "The link's id.", "1") });
const ofOne = { ...common, params, response: { 200: Link } };

const LIST = { ...common, summary: "List payment links", response: { 200: listOf(Link) } };
const ADD = {
  ...common,
  summary: "Add a payment link",
  description: "For a link that was made at Stripe by hand.",
  body: NewLink,
  errors: ["conflict"] as const,
  response: { 201: Link },
};
const CHANGE = { ...ofOne, summary: "Change a payment link", body: LinkChange };
const REMOVE = { ...ofOne, summary: "Remove a payment link" };

export const linkRoutes: Plugin<{ db: Database }> = async (app, { db }) => {
  app.get("/payment-links", { schema: LIST }, async () => ({ data: await listLinks(db) }));
  app.post("/payment-links", { schema: ADD }, async (request, reply) =>
    reply.code(201).send(await addLink(db, actorOf(request), request.body)),
  );
  app.patch("/payment-links/:id", { schema: CHANGE }, (request) =>
    changeLink(db, actorOf(request), Number(request.params.id), request.body),
  );
  app.delete("/payment-links/:id", { schema: REMOVE }, (request) =>
    removeLink(db, actorOf(request), Number(request.params.id)),
  );
};
