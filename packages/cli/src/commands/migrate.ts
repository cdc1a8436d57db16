import { migrate } from "@tickwell/core/db";
import { Command } from "commander";
import { connect } from "../database.ts";
import { dataOption, target } from "./target.ts";

export function migrateCommand(): Command {
  return new Command("migrate")
    .description("Bring the database's schema up to date")
    .addOption(dataOption())
    .action(async (flags: { data?: string }) => {
      const url = await target("DATABASE_URL", flags.data);
      await using _reachable = await connect(url, 1);
      const applied = await migrate(url);
      console.log(applied.map((name) => `Applied ${name}`).join("\n") || "The database is up to date.");
    });
}
