import type { Clock } from "@tickwell/core/clock";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { listOf, orNull, type Plugin, pagedListOf, Time } from "@tickwell/core/http";
import { Type } from "typebox";
import { type AdminDependencies, type AdminRequest, auditedChange, lock } from "../admin/change.ts";
import { UPKEEP } from "../admin/chapters.ts";
import { optionalBody, strict } from "../admin/input.ts";
import { checkIdCursor, pageOf, paging } from "../admin/paging.ts";

type Job = Row<"scheduled_jobs">;

const params = Type.Object({ job_name: Type.String() });
const Toggle = optionalBody({ enabled: Type.Optional(Type.Boolean()) });
const History = strict({ status: Type.Optional(Type.Enum(["success", "error"])), ...paging });

const Run = Type.Object({
  id: Type.String(),
  started_at: Time,
  completed_at: Time,
  status: Type.Enum(["success", "error"]),
  rows_affected: orNull(Type.Integer()),
  error_message: orNull(Type.String()),
});
const ShownJob = Type.Object({
  job_name: Type.String(),
  cron: Type.String({ description: "In UTC." }),
  enabled: Type.Boolean(),
  requested_at: orNull(Time),
  last_run: orNull(Run),
});
type ShownJob = Type.Static<typeof ShownJob>;

/** Only tables are touched here, so it works the same whichever nodes run the jobs. */
export const jobRoutes: Plugin<AdminDependencies & { clock: Clock }> = async (app, dependencies) => {
  const { db, clock } = dependencies;
  const about = (summary: string) => ({ ...UPKEEP, summary, hide: app.prefix === "/admin" });

  async function shown(job: Job): Promise<ShownJob> {
    return { ...job, last_run: (await runsOf(db, job).limit(1).executeTakeFirst()) ?? null };
  }

  /** `decide` gives the columns to set, or nothing if the job is already as wanted. */
  async function steer(
    request: AdminRequest,
    typed: string,
    action: string,
    decide: (job: Job) => Partial<Job> | undefined,
  ): Promise<ShownJob> {
    const steered = await auditedChange(dependencies, request, "jobs", async ({ tx, record }) => {
      await lock(tx, "scheduled_jobs");
      const job = await getJob(tx, typed);
      const wanted = decide(job);
      if (!wanted) return job;
      await tx.updateTable("scheduled_jobs").set(wanted).where("job_name", "=", job.job_name).execute();
      await record(action, { job_name: job.job_name, ...wanted });
      return { ...job, ...wanted };
    });
    return shown(steered);
  }

  app.get("/jobs", { schema: { ...about("List the jobs"), response: { 200: listOf(ShownJob) } } }, async () => ({
    data: await Promise.all((await listJobs(db)).map(shown)),
  }));

  app.route({
    method: ["PUT", "POST"],
    url: "/jobs/:job_name/toggle",
    schema: { ...about("Switch a job on or off"), params, body: Toggle, response: { 200: ShownJob } },
    handler: (request) =>
      steer(request, request.params.job_name, "job.toggled", ({ enabled }) =>
        request.body?.enabled === enabled ? undefined : { enabled: !enabled },
      ),
  });

  const trigger = { ...about("Run a job now"), params, response: { 202: ShownJob } };
  app.post("/jobs/:job_name/trigger", { schema: trigger }, async (request, reply) => {
    const job = await steer(request, request.params.job_name, "job.triggered", () => ({
      requested_at: new Date(clock.now()),
    }));
    return reply.code(202).send(job);
  });

  const history = {
    ...about("List a job's runs, newest first"),
    params,
    querystring: History,
    response: { 200: pagedListOf(Run) },
  };
  app.get("/jobs/:job_name/history", { schema: history }, async ({ params, query }) => {
    const { status, cursor, limit } = query;
    let runs = runsOf(db, await getJob(db, params.job_name));
    if (status) runs = runs.where("status", "=", status);
    if (cursor !== undefined) {
      checkIdCursor(cursor);
      runs = runs.where(
        sql<boolean>`(started_at, id) < (SELECT started_at, id FROM cron_execution_logs WHERE id = ${cursor})`,
      );
    }
    return pageOf(limit, (count) => runs.limit(count).execute());
  });
};

function listJobs(db: Database): Promise<Job[]> {
  return db.selectFrom("scheduled_jobs").selectAll().orderBy("job_name").execute();
}

async function getJob(db: Database, typed: string): Promise<Job> {
  const jobs = await listJobs(db);
  const job = jobs.find(({ job_name }) => job_name === typed.trim().toLowerCase().replaceAll("-", "_"));
  if (job) return job;
  throw new RefusalError("not_found", `No job has that name: there are ${jobs.map((one) => one.job_name).join(", ")}.`);
}

function runsOf(db: Database, { job_name }: Job) {
  return db
    .selectFrom("cron_execution_logs")
    .select(["id", "started_at", "completed_at", "status", "rows_affected", "error_message"])
    .where("job_name", "=", job_name)
    .orderBy("started_at", "desc")
    .orderBy("id", "desc");
}
