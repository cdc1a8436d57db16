import type { Clock } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { actorOf, orNull, type Plugin, Time } from "@tickwell/core/http";
import { DeadLetters, type Sweep } from "@tickwell/core/queue";
import { type TurnLimits, Turns } from "@tickwell/core/turns";
import { Type } from "typebox";
import type { AdminRequest } from "../admin/change.ts";
import { UPKEEP } from "../admin/chapters.ts";
import { optionalBody, strict } from "../admin/input.ts";

/** So that a request ends well before a load balancer gives up on it. */
const MAX_MESSAGES = 500;

/** A sweep hides what it has seen, so two at once would each find only a part. */
const ONE_AT_A_TIME: TurnLimits = {
  running: 1,
  waiting: 10,
  waitMs: 20_000,
  refusal: () =>
    new RefusalError("overloaded", "Another call is going through the dead letters. Try again shortly.", 5),
};

const ids = Type.Array(Type.String({ maxLength: 200 }), { minItems: 1, maxItems: MAX_MESSAGES });

const Letters = Type.Object({
  data: Type.Array(
    Type.Object({ id: Type.String(), sent_at: Time, bytes: Type.Integer(), problem: orNull(Type.String()) }),
  ),
  complete: Type.Boolean({ description: `False if it stopped at ${MAX_MESSAGES} messages.` }),
  missing: Type.Array(Type.String(), { description: "The ids that were not found." }),
});
const about = (summary: string) => ({
  ...UPKEEP,
  summary,
  errors: ["not_found", "conflict", "overloaded"] as const,
  response: { 200: Letters },
});

export interface DeadLetterDependencies {
  db: Database;
  clock: Clock;
  queueUrl: string | undefined;
  /** The writer's verdict on a message. */
  whyUnreadable(body: string): string | undefined;
}

export const deadLetterRoutes: Plugin<DeadLetterDependencies> = async (app, { db, clock, queueUrl, whyUnreadable }) => {
  const turns = new Turns(clock, () => ONE_AT_A_TIME);

  async function sweep(
    request: AdminRequest,
    work: (letters: DeadLetters) => Promise<Sweep>,
    named: string[] = [],
  ): Promise<Type.Static<typeof Letters>> {
    if (queueUrl === undefined) throw new RefusalError("conflict", "Set USAGE_QUEUE_URL on the console's nodes.");
    const auditing = { db, actor: actorOf(request) };
    const { letters, complete } = await turns.run("", () =>
      work(new DeadLetters({ queueUrl, whyUnreadable, maxMessages: MAX_MESSAGES, auditing })),
    );
    if (named.length > 0 && letters.length === 0) {
      const detail = complete
        ? "No dead letter has such an id. List them again."
        : `None of the first ${MAX_MESSAGES} dead letters has such an id. "tickwell dead-letters" looks further.`;
      throw new RefusalError("not_found", detail);
    }
    return { data: letters, complete, missing: named.filter((id) => !letters.some((letter) => letter.id === id)) };
  }

  app.get("/dead-letters", { schema: about("List the usage messages that could not be written") }, (request) =>
    sweep(request, (letters) => letters.list()),
  );
  app.post(
    "/dead-letters/redrive",
    { schema: { ...about("Send dead letters to the queue again"), body: optionalBody({ ids: Type.Optional(ids) }) } },
    (request) => sweep(request, (letters) => letters.redrive(request.body?.ids), request.body?.ids),
  );
  app.post(
    "/dead-letters/discard",
    { schema: { ...about("Delete dead letters for good"), body: strict({ ids }) } },
    (request) => sweep(request, (letters) => letters.discard(request.body.ids), request.body.ids),
  );
};
