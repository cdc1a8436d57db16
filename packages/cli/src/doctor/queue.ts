import { Queue } from "@tickwell/core/queue";
import { type Check, count, fail, ok, skip, warn } from "./check.ts";

/** A working writer keeps the queue far shorter. */
const BACKLOG = 1000;
const REACH = "Check that the queue is running, that USAGE_QUEUE_URL is its URL, and that no firewall is between.";

/** It only reads attributes: to receive a message would count against that message's attempts. */
export const queue: Check = {
  needs: ["USAGE_QUEUE_URL", "SECRETS_ID"],
  otherwise: REACH,
  async *run({ settings: { USAGE_QUEUE_URL: url }, cause }) {
    if (url === undefined) return yield skip("USAGE_QUEUE_URL is not set, so nodes write usage straight to Postgres.");
    const { host } = new URL(url);
    using parts = new DisposableStack();
    const usage = parts.adopt(new Queue(url), (open) => open.close());

    let size: number;
    try {
      size = await usage.size();
    } catch (error) {
      return yield fail(`Cannot use the queue at ${host}: ${cause(error)}.`, fixFor(error));
    }
    const message = `The queue answers at ${host}, and holds ${count(size, "message")}.`;
    yield size < BACKLOG
      ? ok(message)
      : warn(message, 'Check that the writer runs: "tickwell serve writer", or the queued-writer Lambda.');

    const deadLetters = await usage.deadLetters();
    if (!deadLetters) {
      const fix = "Give it a redrive policy, or a message that cannot be written is retried until it expires.";
      return yield warn("It has no dead-letter queue.", fix);
    }
    yield await deadLetters.size().then(
      (dead) =>
        dead === 0
          ? ok("There are no dead letters.")
          : fail(
              `The usage in ${count(dead, "dead letter")} is not counted.`,
              'See why with "tickwell dead-letters list", then run "tickwell dead-letters redrive".',
            ),
      (error: unknown) => warn(`Cannot count the dead letters: ${cause(error)}.`, fixFor(error)),
    );
  },
};

function fixFor(error: unknown): string {
  const name = error instanceof Error ? error.name : "";
  if (/DoesNotExist|NonExistent|InvalidAddress/.test(name)) return "Create the queue, or correct USAGE_QUEUE_URL.";
  if (/AccessDenied/.test(name)) return "Allow this role sqs:GetQueueAttributes on the queue and on its dead letters.";
  if (/Credentials|Token|Signature|Security/.test(name)) {
    return "Give this process working AWS credentials: a role, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.";
  }
  return REACH;
}
