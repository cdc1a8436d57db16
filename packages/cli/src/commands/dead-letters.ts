import { messageOf, OperatorError } from "@tickwell/core/errors";
import type { Queue, QueueMessage } from "@tickwell/core/queue";
import { Command } from "commander";
import { dataOption, target } from "./target.ts";

/** One run looks at no more than this many, and hides them meanwhile. */
const MAX_MESSAGES = 10_000;
const HIDE_SECONDS = 300;

interface Flags {
  data?: string;
  json?: boolean;
}

export function deadLettersCommand(): Command {
  const command = new Command("dead-letters").description(
    "List and redrive the usage messages that could not be written",
  );

  command
    .command("list")
    .description("Show each, and what is wrong with it")
    .addOption(dataOption())
    .option("--json", "print JSON")
    .action(async (flags: Flags) => {
      const { whyUnreadable } = await import("@tickwell/queued-writer");
      const found: { id: string; sent_at: string; bytes: number; problem: string | null }[] = [];
      await eachDeadLetter(flags, async ({ id, body, sentAtMs }) => {
        const problem = whyUnreadable(body) ?? null;
        found.push({ id, sent_at: new Date(sentAtMs).toISOString(), bytes: Buffer.byteLength(body), problem });
        return "keep";
      });
      const lines = found.map(
        ({ id, sent_at, bytes, problem }) => `${id}  ${sent_at}  ${bytes} bytes  ${problem ?? "readable: redrive it"}`,
      );
      console.log(flags.json ? JSON.stringify(found, null, 2) : lines.join("\n") || "There are no dead letters.");
    });

  command
    .command("redrive")
    .description("Send them to the queue again. Nothing is counted twice")
    .argument("[ids...]", "only these")
    .addOption(dataOption())
    .action(async (ids: string[], flags: Flags) => {
      const startedAtMs = Date.now();
      const moved: string[] = [];
      await eachDeadLetter(flags, async ({ id, body, sentAtMs }, queue) => {
        // A newer one is a message from this very run, which has failed again.
        if (sentAtMs > startedAtMs || (ids.length > 0 && !ids.includes(id))) return "keep";
        await queue.send(body);
        moved.push(id);
        return "delete";
      });
      console.log(`Redrove ${moved.length} ${moved.length === 1 ? "message" : "messages"}.`);
      const missing = ids.filter((id) => !moved.includes(id));
      if (missing.length > 0) throw new OperatorError(`No dead letter has the id ${missing.join(" or ")}.`);
    });

  return command;
}

async function eachDeadLetter(
  { data }: Flags,
  visit: (message: QueueMessage, queue: Queue) => Promise<"keep" | "delete">,
): Promise<void> {
  const { Queue } = await import("@tickwell/core/queue");
  await using parts = new AsyncDisposableStack();
  const queue = parts.adopt(new Queue(target("USAGE_QUEUE_URL", data)), (open) => open.close());
  const dead = await queue.deadLetters().catch((error: unknown) => {
    throw new OperatorError(`Cannot reach the queue: ${messageOf(error)}.`);
  });
  if (!dead) throw new OperatorError("The queue has no dead-letter queue: give it a redrive policy.");

  const hidden = new Map<string, QueueMessage>();
  parts.defer(async () => {
    for (const message of hidden.values()) await dead.showAgain(message, 0);
  });
  for (let seen = 0; seen < MAX_MESSAGES; ) {
    // A short poll of SQS can come back empty when the queue is not.
    const received = await dead.receive({ waitSeconds: 1, hideSeconds: HIDE_SECONDS });
    if (received.length === 0) return;
    seen += received.length;
    const unseen = received.filter(({ id }) => !hidden.has(id));
    for (const message of received) hidden.set(message.id, { ...message, body: "" });
    for (const message of unseen) {
      if ((await visit(message, queue)) === "keep") continue;
      await dead.delete(message);
      hidden.delete(message.id);
    }
  }
  console.error(`Stopped after ${MAX_MESSAGES} messages. There may be more.`);
}
