import { UUID } from "@tickwell/core/db";
import { Type } from "typebox";
import { invalid } from "./input.ts";

const PAGE = { usual: 100, largest: 1000 };
const BAD_CURSOR = "Pass a cursor exactly as next_cursor gave it.";

export const paging = {
  limit: Type.Optional(Type.String({ pattern: "^[1-9][0-9]*$" })),
  cursor: Type.Optional(Type.String()),
};

/** `read` is asked for one row more than the page, to learn whether another follows. */
export async function pageOf<Row extends { id: string | number }>(
  limit: string | undefined,
  read: (count: number) => Promise<Row[]>,
): Promise<{ data: Row[]; next_cursor: string | null }> {
  const size = Math.min(Number(limit ?? PAGE.usual), PAGE.largest);
  const rows = await read(size + 1);
  return { data: rows.slice(0, size), next_cursor: rows.length > size ? String(rows[size - 1]?.id) : null };
}

/** For a list whose cursor is a row's id. */
export function checkIdCursor(cursor: string | undefined): void {
  if (cursor !== undefined && !UUID.test(cursor)) throw invalid(BAD_CURSOR);
}

/** For a list whose cursor is a rising number. Without one, it is past them all. */
export function positionOf(cursor: string | undefined): number {
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) throw invalid(BAD_CURSOR);
  return Number(cursor ?? Number.MAX_SAFE_INTEGER);
}

/** A page of a table that has a `position`, newest first. `read` takes those before a position. */
export async function pageByPosition<Row extends { position: number }>(
  { limit, cursor }: { limit?: string; cursor?: string },
  read: (before: number, count: number) => Promise<Row[]>,
): Promise<{ data: Row[]; next_cursor: string | null }> {
  const before = positionOf(cursor);
  const page = await pageOf(limit, async (count) =>
    (await read(before, count)).map((row) => ({ id: row.position, row })),
  );
  return { ...page, data: page.data.map(({ row }) => row) };
}
