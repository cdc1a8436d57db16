import { audit } from "@tickwell/core/audit";
import type { Database, Row } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { findOffer, linkTierOf } from "./order.ts";

export type PaymentLink = Row<"payment_links">;
export type LinkTerms = Partial<Pick<PaymentLink, "display_name" | "stripe_url" | "enabled" | "notes">>;

const NO_SUCH_LINK = "No payment link has that id. List the links to find it.";

export function listLinks(db: Database): Promise<PaymentLink[]> {
  return db.selectFrom("payment_links").selectAll().orderBy("id").execute();
}

/** For a link that was made at Stripe by hand. */
export async function addLink(
  db: Database,
  actor: string,
  { link_type: type, tier, ...terms }: LinkTerms & { link_type: string; tier: string; stripe_url: string },
): Promise<PaymentLink> {
  const offer = await findOffer(db, { type, tier });
  const link_type = offer.type;
  if (link_type === "lrs-addon") {
    throw new RefusalError("invalid_request", "The add-on has no link, since a link cannot say which key it is for.");
  }
  return audited(db, actor, "payment_link.added", async (tx) => {
    const link = await tx
      .insertInto("payment_links")
      .values({ link_type, tier: linkTierOf(offer), display_name: offer.name, ...checked(terms) })
      .onConflict((conflict) => conflict.doNothing())
      .returningAll()
      .executeTakeFirst();
    if (!link) throw new RefusalError("conflict", `${offer.name} already has a link. Change that one instead.`);
    return link;
  });
}

export function changeLink(db: Database, actor: string, id: number, terms: LinkTerms): Promise<PaymentLink> {
  return audited(db, actor, "payment_link.changed", (tx) =>
    tx.updateTable("payment_links").set(checked(terms)).where("id", "=", id).returningAll().executeTakeFirst(),
  );
}

export function removeLink(db: Database, actor: string, id: number): Promise<PaymentLink> {
  return audited(db, actor, "payment_link.removed", (tx) =>
    tx.deleteFrom("payment_links").where("id", "=", id).returningAll().executeTakeFirst(),
  );
}

function audited(
  db: Database,
  actor: string,
  action: string,
  change: (tx: Database) => Promise<PaymentLink | undefined>,
): Promise<PaymentLink> {
  return db.transaction().execute(async (tx) => {
    const link = await change(tx);
    if (!link) throw new RefusalError("not_found", NO_SUCH_LINK);
    await audit(tx, { actor, action, api_key_id: null, details: link });
    return link;
  });
}

function checked<Terms extends LinkTerms>(terms: Terms): Terms {
  if (
    Object.values(terms).some((value) => typeof value === "string" && (value.includes("\0") || !value.isWellFormed()))
  ) {
    throw new RefusalError("invalid_request", "Remove the NUL or the broken character from the text.");
  }
  if (terms.stripe_url === undefined) return terms;
  const url = URL.parse(terms.stripe_url.trim());
  if (url?.protocol !== "https:" && url?.protocol !== "http:") {
    throw new RefusalError("invalid_request", "stripe_url must be a web address, such as https://buy.stripe.com/….");
  }
  // Set-up leaves a link with no return URL alone.
  return { ...terms, stripe_url: url.href, return_url: "" };
}
