import { BAD_CURSOR, invalid, pageOf } from "../admin/input.ts";

/** A page of a table that has a `position`, newest first. `read` takes those before a position. */
export async function pageByPosition<Row extends { position: number }>(
  { limit, cursor }: { limit?: string; cursor?: string },
  read: (before: number, count: number) => Promise<Row[]>,
): Promise<{ data: Row[]; next_cursor: string | null }> {
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) throw invalid(BAD_CURSOR);
  const before = Number(cursor ?? Number.MAX_SAFE_INTEGER);
  const page = await pageOf(limit, async (count) =>
    (await read(before, count)).map((row) => ({ id: row.position, row })),
  );
  return { ...page, data: page.data.map(({ row }) => row) };
}
