import type { Database } from "@tickwell/core/db";
import { messageOf, OperatorError } from "@tickwell/core/errors";
import type { DeadLetters, Sweep } from "@tickwell/core/queue";
import { Command } from "commander";
import { connectMigrated } from "../database.ts";
import { dataOption, target } from "./target.ts";

/** One run looks at no more than this many, and hides them meanwhile. */
const MAX_MESSAGES = 10_000;

interface Flags {
  data?: string;
  json?: boolean;
}

export function deadLettersCommand(): Command {
  const command = new Command("dead-letters").description(
    "List, redrive and discard the usage messages that could not be written",
  );

  command
    .command("list")
    .description("Show each, and what is wrong with it")
    .addOption(dataOption())
    .option("--json", "print JSON")
    .action(async (flags: Flags) => {
      const { letters, complete } = await (await open(flags)).list();
      const lines = letters.map(
        ({ id, sent_at, bytes, problem }) => `${id}  ${sent_at}  ${bytes} bytes  ${problem ?? "readable: redrive it"}`,
      );
      console.log(flags.json ? JSON.stringify(letters, null, 2) : lines.join("\n") || "There are no dead letters.");
      warnUnless(complete);
    });

  command
    .command("redrive")
    .description("Send them to the queue again. Nothing is counted twice")
    .argument("[ids...]", "only these")
    .addOption(dataOption())
    .action(async (ids: string[], flags: Flags) => {
      // A redrive loses nothing, so it also works for someone who can reach only the queue.
      await using db = await database(flags).catch((error: unknown) => {
        console.error(`This will not be in the audit log. ${messageOf(error)}`);
        return undefined;
      });
      report("Redrove", ids, await (await open(flags, db)).redrive(ids.length > 0 ? ids : undefined));
    });

  command
    .command("discard")
    .description("Delete them for good. Any usage in them is never billed")
    .argument("<ids...>", "which ones")
    .addOption(dataOption())
    .action(async (ids: string[], flags: Flags) => {
      await using db = await database(flags);
      report("Discarded", ids, await (await open(flags, db)).discard(ids));
    });

  return command;
}

async function database({ data }: Flags): Promise<Database> {
  return connectMigrated(await target("DATABASE_URL", data), 1);
}

async function open({ data }: Flags, db?: Database): Promise<DeadLetters> {
  const queueUrl = await target("USAGE_QUEUE_URL", data);
  const { DeadLetters } = await import("@tickwell/core/queue");
  const { whyUnreadable } = await import("@tickwell/queued-writer");
  return new DeadLetters({ queueUrl, whyUnreadable, maxMessages: MAX_MESSAGES, auditing: db && { db, actor: "cli" } });
}

function report(verb: string, ids: string[], { letters, complete }: Sweep): void {
  console.log(`${verb} ${letters.length} ${letters.length === 1 ? "message" : "messages"}.`);
  warnUnless(complete);
  const missing = ids.filter((id) => !letters.some((letter) => letter.id === id));
  if (missing.length > 0) throw new OperatorError(`No dead letter has the id ${missing.join(" or ")}.`);
}

function warnUnless(complete: boolean): void {
  if (!complete) console.error(`Stopped after ${MAX_MESSAGES} messages. There may be more.`);
}
