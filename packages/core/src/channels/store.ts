import type { Database, Row } from "../db/index.ts";
import { UUID } from "../db/index.ts";
import { RefusalError } from "../errors/index.ts";

export type Channel = Row<"channels">;
export type ChannelKind = Channel["kind"];

export const CHANNEL_KINDS = ["webhook", "discord", "telegram", "fcm", "web_push"] as const satisfies ChannelKind[];

/** Oldest first. */
export function listChannels(db: Database, owner: string): Promise<Channel[]> {
  return selectChannels(db, owner).orderBy("position").execute();
}

/** Throws a 404 unless it is the owner's. */
export async function getChannel(db: Database, owner: string, id: string): Promise<Channel> {
  const channel = UUID.test(id) ? await selectChannels(db, owner).where("id", "=", id).executeTakeFirst() : undefined;
  if (!channel) throw new RefusalError("not_found", "You have no channel with that id. See GET /api/v1/channels.");
  return channel;
}

function selectChannels(db: Database, owner: string) {
  return db.selectFrom("channels").selectAll().where("owner_id", "=", owner);
}
