import { isDeepStrictEqual } from "node:util";
import { audit, differences } from "@tickwell/core/audit";
import { readDeclared, readParameters, TUNING, type Tuning } from "@tickwell/core/config";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";

export type Profile = Row<"application_parameter_profiles">;

const NAMES = Object.keys(TUNING) as (keyof Tuning)[];

/** What a profile makes of every tuning parameter. It can name no other, so it cannot touch a customer's limits. */
function read({ parameters }: Pick<Profile, "parameters">): { values: Tuning; problems: string[] } {
  const texts = Object.entries(parameters).map(([name, value]) => [
    name,
    typeof value === "string" ? value : JSON.stringify(value),
  ]);
  const { values, problems } = readDeclared(TUNING, Object.fromEntries(texts));
  const unknown = Object.keys(parameters).filter((name) => !Object.hasOwn(TUNING, name));
  const named = unknown.map((name) => `${JSON.stringify(name)} is not one of ${NAMES.join(", ")}`);
  return { values, problems: [...named, ...problems.values()] };
}

function check(profile: Pick<Profile, "parameters">): Tuning {
  const { values, problems } = read(profile);
  if (problems.length > 0) throw new RefusalError("invalid_request", `${problems.join("; ")}.`);
  return values;
}

export function listProfiles(db: Database): Promise<Profile[]> {
  const table = db.selectFrom("application_parameter_profiles");
  return table.select(["profile_name", "description", "parameters"]).orderBy(sql`id`).execute();
}

async function readTuning(db: Database): Promise<Tuning> {
  const { values } = await readParameters(db);
  return Object.fromEntries(NAMES.map((name) => [name, values[name]])) as Tuning;
}

/** The mode is worked out from the parameters, so it is null once one has been changed by hand. */
export async function currentMode(db: Database): Promise<{ mode: string | null; parameters: Tuning }> {
  const parameters = await readTuning(db);
  const matches = (await listProfiles(db)).filter((profile) => isDeepStrictEqual(read(profile).values, parameters));
  const last = await db
    .selectFrom("audit_log")
    .select(sql<string>`details ->> 'mode'`.as("mode"))
    .where("api_key_id", "is", null)
    .where("action", "=", "profile.applied")
    .orderBy("id", "desc")
    .executeTakeFirst();
  const match = matches.find(({ profile_name }) => profile_name === last?.mode) ?? matches[0];
  return { mode: match?.profile_name ?? null, parameters };
}

export async function applyProfile(db: Database, actor: string, typed: string): Promise<void> {
  const profiles = await listProfiles(db);
  const name = typed.trim().toLowerCase().replaceAll("_", "-");
  // The load-test profiles also go by "stress-tcp-direct" and so on.
  const [profile] = [name, name.replace(/^stress-/, "")].flatMap((wanted) =>
    profiles.filter(({ profile_name }) => profile_name === wanted),
  );
  if (!profile) {
    throw new RefusalError(
      "invalid_request",
      `mode must be one of ${profiles.map((one) => one.profile_name).join(", ")}.`,
    );
  }
  const wanted = check(profile);
  const rows = NAMES.filter((key) => wanted[key] !== TUNING[key].default).map((key) => ({
    key,
    value: String(wanted[key]),
  }));

  await db.transaction().execute(async (tx) => {
    // Two at once must not leave a mix of both.
    await sql`LOCK TABLE application_parameters IN SHARE ROW EXCLUSIVE MODE`.execute(tx);
    const details = { mode: profile.profile_name, changes: differences(await readTuning(tx), wanted) ?? {} };
    await tx.deleteFrom("application_parameters").where("key", "in", NAMES).execute();
    if (rows.length > 0) await tx.insertInto("application_parameters").values(rows).execute();
    await audit(tx, { actor, action: "profile.applied", api_key_id: null, details });
  });
}

/** Saving a profile does not apply it. */
export async function saveProfile(db: Database, actor: string, profile: Profile): Promise<void> {
  check(profile);
  await db.transaction().execute(async (tx) => {
    await tx
      .insertInto("application_parameter_profiles")
      .values(profile)
      .onConflict((conflict) => conflict.column("profile_name").doUpdateSet(profile))
      .execute();
    await audit(tx, { actor, action: "profile.saved", api_key_id: null, details: profile });
  });
}
