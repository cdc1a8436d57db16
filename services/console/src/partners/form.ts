import type { Row } from "@tickwell/core/db";
import ipaddr from "ipaddr.js";
import type { Static } from "typebox";
import { invalid } from "../admin/input.ts";
import { mailableEmail, optionalChoice, optionalLine, optionalText, requiredLine } from "../office/fields.ts";
import { type Form, MAX_NOTES, VOLUMES } from "./schemas.ts";

type Application = Row<"partner_applications">;
export type Filled = Pick<Application, keyof Static<typeof Form>>;

export function readForm(form: Static<typeof Form>): Filled {
  const connection_type = readConnection(form.connection_type);
  return {
    company_name: requiredLine("company_name", form.company_name),
    contact_name: requiredLine("contact_name", form.contact_name),
    contact_email: mailableEmail("contact_email", form.contact_email),
    aws_account_id: readAccount(form.aws_account_id),
    aws_region: readRegion(form.aws_region),
    connection_type,
    vpc_cidr: readCidr(optionalLine("vpc_cidr", form.vpc_cidr), connection_type.includes("peering")),
    data_provided: optionalText("data_provided", form.data_provided, MAX_NOTES),
    estimated_volume: optionalChoice("estimated_volume", form.estimated_volume, VOLUMES) ?? null,
    notes: optionalText("notes", form.notes, MAX_NOTES),
  };
}

/** AWS's console shows it as 1234-5678-9012. */
function readAccount(typed: string | number): string {
  const digits = String(typed).replace(/[\s-]/g, "");
  if (/^\d{12}$/.test(digits)) return digits;
  throw invalid("aws_account_id must be the account's 12 digits, with any leading zeros.");
}

/** By its shape, since AWS keeps adding regions. It may be pasted with its name: "Europe (Ireland) eu-west-1". */
function readRegion(typed: string): string {
  const region = /(?:^|\s)([a-z]{2,4}(?:-[a-z]{2,10}){1,2}-\d{1,2})$/.exec(
    requiredLine("aws_region", typed).toLowerCase(),
  )?.[1];
  if (region) return region;
  throw invalid("aws_region must be a region's code, such as us-east-1.");
}

function readConnection(typed: string): Application["connection_type"] {
  const named = typed
    .toLowerCase()
    .replace(/private[\s_-]link/, "privatelink")
    .replace("both", "privatelink,peering")
    .replace(/vpc[\s_-]/, "");
  const kinds = [...new Set(named.split(/[\s,]+/).filter(Boolean))].sort().reverse().join();
  if (kinds === "privatelink" || kinds === "peering" || kinds === "privatelink,peering") return kinds;
  throw invalid("connection_type must be privatelink, peering or privatelink,peering.");
}

/** A VPC's block is from /16 to /28. */
function readCidr(text: string | null, isNeeded: boolean): string | null {
  if (text === null && !isNeeded) return null;
  if (text === null) throw invalid("Fill in vpc_cidr, which peering needs.");
  const [, address = "", bits] = /^([\d.]+) ?\/ ?(\d\d)$/.exec(text) ?? [];
  if (!ipaddr.IPv4.isValidFourPartDecimal(address) || Number(bits) < 16 || Number(bits) > 28) {
    throw invalid("vpc_cidr must be an IPv4 block from /16 to /28, such as 10.20.0.0/16.");
  }
  const network = `${ipaddr.IPv4.networkAddressFromCIDR(`${address}/${bits}`)}/${bits}`;
  if (network !== `${address}/${bits}`)
    throw invalid(`vpc_cidr must be the start of its block. Did you mean ${network}?`);
  return network;
}
