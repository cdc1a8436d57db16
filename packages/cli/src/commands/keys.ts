import type { Database } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import {
  findKeyBySecret,
  type IssuedKey,
  KeyAdmin,
  type KeyRecord,
  type KeyTerms,
  listKeys,
  looksLikeSecret,
  MAX_QUOTA,
  MAX_RATE,
} from "@tickwell/core/keys";
import { Command, InvalidArgumentError, Option } from "commander";
import { connectMigrated } from "../database.ts";
import { dataOption, target } from "./target.ts";

const PAGE_SIZE = 1000;

interface CommonFlags {
  data?: string;
  json?: boolean;
}

interface CreateFlags extends CommonFlags, Pick<KeyTerms, "tier" | "name" | "scope"> {
  email: string;
  rateLimitQps?: number;
  burstLimit?: number;
  queryLimit?: number;
  lrsEnabled?: boolean;
  responseFormat?: KeyTerms["response_format"];
}

export function keysCommand(): Command {
  const keys = new Command("keys").description("Create, list, revoke and rotate API keys");
  const subcommand = (name: string, description: string): Command =>
    keys.command(name).description(description).addOption(dataOption()).option("--json", "print JSON");

  subcommand("create", "Create a key, and show it once")
    .requiredOption("--email <address>", "whose key it is")
    .option("--tier <name>", "its tier", "free")
    .option("--name <text>", "a label for it")
    .option("--rate-limit-qps <n>", "requests a second, in place of the tier's; 0 for no limit", count(MAX_RATE))
    .option("--burst-limit <n>", "the largest burst, in place of the tier's", count(MAX_RATE))
    .option("--query-limit <n>", "requests a month, in place of the tier's", count(MAX_QUOTA))
    .addOption(new Option("--scope <scope>", "what it may reach").choices(["full", "prices"]))
    .addOption(new Option("--response-format <format>", "tbc adds an envelope").choices(["plain", "tbc"]))
    .option("--lrs-enabled", "lift the monthly limit on reports")
    .action(async (flags: CreateFlags) => {
      await using db = await open(flags);
      const key = await new KeyAdmin(db, "cli").create(flags.email, {
        tier: flags.tier,
        name: flags.name,
        scope: flags.scope,
        rate_limit_qps: flags.rateLimitQps,
        burst_limit: flags.burstLimit,
        query_limit: flags.queryLimit,
        response_format: flags.responseFormat,
        lrs_enabled: flags.lrsEnabled,
      });
      printIssued("Created", key, flags);
    });

  subcommand("list", "List keys, oldest first")
    .option("--email <address>", "only this person's")
    .action(async (flags: CommonFlags & { email?: string }) => {
      await using db = await open(flags);
      const all: KeyRecord[] = [];
      for (let size = PAGE_SIZE; size === PAGE_SIZE;) {
        const page = await listKeys(db, { email: flags.email, after: all.at(-1)?.id, limit: PAGE_SIZE });
        all.push(...page);
        size = page.length;
      }
      console.log(flags.json ? JSON.stringify(all, null, 2) : table(all));
    });

  subcommand("revoke", "End a key for good")
    .argument("<key>", "its id, or the key itself")
    .action(async (reference: string, flags: CommonFlags) => {
      await using db = await open(flags);
      const key = await new KeyAdmin(db, "cli").revoke(await idOf(db, reference));
      console.log(flags.json ? JSON.stringify(key, null, 2) : `Revoked key ${key.id} of ${key.email}.`);
    });

  subcommand("rotate", "Replace a key's secret, keeping its id, limits and use")
    .argument("<key>", "its id, or the key itself")
    .action(async (reference: string, flags: CommonFlags) => {
      await using db = await open(flags);
      printIssued("Rotated", await new KeyAdmin(db, "cli").rotate(await idOf(db, reference)), flags);
    });

  return keys;
}

async function open(flags: CommonFlags): Promise<Database> {
  return connectMigrated(await target("DATABASE_URL", flags.data), 1);
}

async function idOf(db: Database, reference: string): Promise<string> {
  const text = reference.trim();
  if (!looksLikeSecret(text)) return text;
  const key = await findKeyBySecret(db, text);
  if (!key) throw new OperatorError("That key is not in this database. It may have been rotated.");
  return key.id;
}

function count(max: number): (text: string) => number {
  return (text) => {
    const isCount = /^(\d+|\d{1,3}([,_]\d{3})+)$/.test(text.trim());
    const value = Number(text.replaceAll(/[,_]/g, ""));
    if (!isCount || value > max) throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
    return value;
  };
}

function printIssued(verb: string, key: IssuedKey, flags: CommonFlags): void {
  const text = `${verb} ${key.tier} key ${key.id} for ${key.email}. It is shown only this once:\n${key.api_key}`;
  console.log(flags.json ? JSON.stringify(key, null, 2) : text);
}

function table(keys: KeyRecord[]): string {
  const rows = [
    ["ID", "KEY", "EMAIL", "TIER", "SCOPE", "RATE", "BURST", "QUOTA", "STATUS", "NAME"],
    ...keys.map((key) => [
      key.id,
      `${key.key_prefix}…`,
      key.email,
      key.tier,
      key.scope,
      String(key.rate_limit_qps || "-"),
      String(key.rate_limit_qps === 0 ? "-" : key.burst_limit),
      String(key.query_limit ?? "-"),
      key.revoked ? "revoked" : "active",
      key.name ?? "",
    ]),
  ];
  const widths = rows.reduce<number[]>((most, row) => row.map((cell, n) => Math.max(cell.length, most[n] ?? 0)), []);
  const line = (row: string[]): string => row.map((cell, n) => cell.padEnd(widths[n] ?? 0)).join("  ");
  return rows.map((row) => line(row).trimEnd()).join("\n");
}
