import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { backtestCommand } from "./commands/backtest.ts";
import { candlesCommand } from "./commands/candles.ts";
import { deadLettersCommand } from "./commands/dead-letters.ts";
import { doctorCommand } from "./commands/doctor.ts";
import { keysCommand } from "./commands/keys.ts";
import { migrateCommand } from "./commands/migrate.ts";
import { priceCommand, watchCommand } from "./commands/prices.ts";
import { serveCommand } from "./commands/serve.ts";
import { startCommand } from "./commands/start.ts";
import { stripeCommand } from "./commands/stripe.ts";
import { webhookCommand } from "./commands/webhook.ts";

/** The `tickwell` command, with every subcommand and flag. */
export const program = new Command("tickwell")
  .description("One trustworthy USD price per crypto asset, on request, streamed or pushed.")
  .version(manifest.version)
  .addCommand(startCommand())
  .addCommand(serveCommand())
  .addCommand(priceCommand())
  .addCommand(watchCommand())
  .addCommand(migrateCommand())
  .addCommand(doctorCommand())
  .addCommand(keysCommand())
  .addCommand(candlesCommand())
  .addCommand(backtestCommand())
  .addCommand(stripeCommand())
  .addCommand(webhookCommand())
  .addCommand(deadLettersCommand());
