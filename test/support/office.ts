import { expect } from "vitest";
import type { Clock } from "../../packages/core/src/clock/index.ts";
import type { Database } from "../../packages/core/src/db/index.ts";
import { testInbox, testMailer } from "./mail.ts";
import { type TestNode, testNode } from "./node.ts";
import { testDatabase } from "./stores.ts";

export interface OfficeMail {
  subject: string;
  text: string;
  html: string;
  /** In order. */
  links: string[];
}

interface OfficeNode {
  node: TestNode;
  db: Database;
  /** Waits for the oldest mail to that address which has not yet been taken. */
  mailTo(address: string): Promise<OfficeMail>;
}

/** A node with no feeds, whose mail reaches a local inbox with links that lead back to it. */
export async function officeNode(environment: Record<string, string> = {}, clock?: Clock): Promise<OfficeNode> {
  const { url, db } = await testDatabase();
  await db.updateTable("exchange_feeds").set({ enabled: false }).execute();
  const node = await testNode({ DATABASE_URL: url, BACKFILL: "off", ...environment }, clock);
  return { node, db, mailTo: await inboxOf({ url, db, node }) };
}

export async function inboxOf(given: { url: string; db: Database; node: TestNode }): Promise<OfficeNode["mailTo"]> {
  const [inbox, taken] = [await testInbox(), new Set<string>()];
  await testMailer(given, inbox.url, { publicUrl: () => given.node.url });
  return async (address) => {
    const next = () =>
      inbox.mails().find((mail) => mail.destination.to.includes(address) && !taken.has(mail.messageId));
    await expect.poll(next, { timeout: 10_000, interval: 20, message: `a mail to ${address}` }).toBeDefined();
    const { messageId, subject, body } = next() as NonNullable<ReturnType<typeof next>>;
    taken.add(messageId);
    const { text = "", html = "" } = body;
    return { subject, text, html, links: text.match(/^http\S+$/gm) ?? [] };
  };
}
