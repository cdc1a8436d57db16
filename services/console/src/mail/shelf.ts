import { type Row, sql } from "@tickwell/core/db";
import { codeOf, RefusalError } from "@tickwell/core/errors";
import { type App, listOf, Time } from "@tickwell/core/http";
import { type TProperties, Type } from "typebox";
import { type Edit, lock } from "../admin/change.ts";
import { MAIL } from "../admin/chapters.ts";
import { only, readOnly, strict } from "../admin/input.ts";
import type { Office } from "../office/office.ts";
import { audited, bodyLimit, byId, Deleted, found } from "./parts.ts";

const MAX_ROWS = 200;
const UNIQUE_VIOLATION = "23505";

type Table = "email_senders" | "email_templates" | "newsletter_templates";

/** A short list of named things that an admin keeps. */
interface Shelf<Name extends Table, Fields extends TProperties> {
  table: Name;
  path: string;
  /** Such as "mail template". */
  noun: string;
  /** The column that no two rows share, and that the list is in order of. */
  key: keyof Row<Name> & string;
  fields: Fields;
  /** Another feature reads the list, so it answers while this one is off. */
  isShared?: boolean;
  read(body: Type.Static<Type.TObject<Fields>>): Partial<Row<Name>>;
  /** Throws to keep a row from being deleted. */
  checkUnused?(edit: Edit, id: string): Promise<void>;
}

/** Adds the routes that list, add, replace and delete its rows. */
export function addShelf<Name extends Table, Fields extends TProperties>(
  app: App,
  office: Office,
  { path, noun, key, fields, read, checkUnused, isShared, ...shelf }: Shelf<Name, Fields>,
): void {
  type Request = { Params: { id: string }; Body: Parameters<typeof read>[0] };
  const table: Table = shelf.table;
  const Shown = Type.Object({
    id: Type.String(),
    ...Type.Required(Type.Object(fields as TProperties)).properties,
    created_at: Time,
  });
  const shown = (row: object): object => only(row, Shown.properties);
  const body = strict({ ...fields, ...readOnly(["id", "created_at"]) });
  const record = (edit: Edit, verb: string, id: string): Promise<void> =>
    edit.record(`${table.slice(0, -1)}.${verb}`, { id });
  const refuseTwin = (error: unknown): never => {
    throw codeOf(error) === UNIQUE_VIOLATION ? new RefusalError("conflict", `Another ${noun} has that ${key}.`) : error;
  };

  const listing = { ...MAIL, summary: `List the ${noun}s`, evenWhenOff: isShared, response: { 200: listOf(Shown) } };
  app.get(path, { schema: listing }, async () => ({
    data: (await office.db.selectFrom(table).selectAll().orderBy(sql.ref(key)).execute()).map(shown),
  }));

  const saving = { ...MAIL, body, errors: ["conflict"] as const };
  const adding = { ...saving, summary: `Add a ${noun}`, response: { 201: Shown } };
  app.post<Request>(path, { schema: adding, bodyLimit }, async (request, reply) => {
    const values = read(request.body as Request["Body"]);
    const added = await audited(office, request, async (edit) => {
      await lock(edit.tx, table);
      if (
        await edit.tx
          .selectFrom(table)
          .select("id")
          .offset(MAX_ROWS - 1)
          .executeTakeFirst()
      )
        throw new RefusalError("conflict", `There can be ${MAX_ROWS} ${noun}s. Delete one first.`);
      const row = await edit.tx
        .insertInto(table)
        .values(values as never)
        .returningAll()
        .executeTakeFirstOrThrow();
      await record(edit, "added", row.id);
      return row;
    }).catch(refuseTwin);
    return reply.code(201).send(shown(added));
  });

  const replacing = { ...saving, summary: `Replace a ${noun}`, params: byId, response: { 200: Shown } };
  app.put<Request>(`${path}/:id`, { schema: replacing, bodyLimit }, (request) =>
    audited(office, request, async (edit) => {
      const { id } = request.params;
      const update = edit.tx.updateTable(table).set(read(request.body as Request["Body"]) as never);
      const row = await found(noun, id, () => update.where("id", "=", id).returningAll().executeTakeFirst());
      await record(edit, "changed", id);
      return shown(row);
    }).catch(refuseTwin),
  );

  const deleting = { ...MAIL, summary: `Delete a ${noun}`, params: byId, response: { 200: Deleted } };
  app.delete<Request>(
    `${path}/:id`,
    { schema: { ...deleting, ...(checkUnused && { errors: saving.errors }) } },
    (request) =>
      audited(office, request, async (edit) => {
        const { id } = request.params;
        await found(noun, id, () =>
          edit.tx.selectFrom(table).select("id").where("id", "=", id).forUpdate().executeTakeFirst(),
        );
        await checkUnused?.(edit, id);
        await edit.tx.deleteFrom(table).where("id", "=", id).execute();
        await record(edit, "deleted", id);
        return { deleted: true };
      }),
  );
}
