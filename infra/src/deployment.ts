import { OperatorError } from "@tickwell/core/errors";
import { PRESETS } from "./presets.ts";

/** What the operator chooses, in deployment.json. None of it is secret. */
export interface Deployment {
  preset: keyof typeof PRESETS;
  region: string;
  domain: string;
  zoneId: string;
  alarmEmail: string;
  runbookUrl: string;
  /** The accounts that may ask for a PrivateLink connection. */
  partnerAccounts: string[];
}

type Field = Exclude<keyof Deployment, "partnerAccounts">;

const lower = (text: string): string => text.toLowerCase();

const FIELDS: Record<Field, { accepts: string; pattern: RegExp; tidy?(text: string): string }> = {
  preset: { accepts: "small or large", pattern: new RegExp(`^(${Object.keys(PRESETS).join("|")})$`), tidy: lower },
  region: { accepts: "a region such as eu-west-1", pattern: /^[a-z]{2}(-[a-z]+)+-\d$/, tidy: lower },
  domain: {
    // A certificate's first name has at most 64.
    accepts: "a host name of up to 64 characters, such as prices.example.com",
    pattern: /^(?=.{1,64}$)([a-z\d]([a-z\d-]*[a-z\d])?\.)+[a-z][a-z\d-]+$/,
    tidy: (text) => lower(text).replace(/^https:\/\/|[./]$/g, ""),
  },
  zoneId: {
    accepts: "the id of the domain's public zone in Route 53, such as Z0123456789ABC",
    pattern: /^Z[A-Z\d]{5,31}$/,
    // As the AWS CLI prints it.
    tidy: (text) => text.replace(/^\/hostedzone\//, ""),
  },
  alarmEmail: { accepts: "an email address", pattern: /^[^\s@<>]+@[^\s@<>]+\.[^\s@<>]+$/ },
  runbookUrl: {
    accepts: "the web address of your copy of docs/runbook-aws.md",
    pattern: /^https?:\/\/\S{1,500}$/,
    tidy: (text) => text.replace(/#.*/, ""),
  },
};

/** Names every fault at once, since a deployment is a slow way to find the next. */
export function readDeployment(json: string): Deployment {
  const { partnerAccounts = [], ...given } = parse(json);
  const problems = Object.keys(given)
    .filter((name) => !Object.hasOwn(FIELDS, name))
    .map((name) => `there is no field ${JSON.stringify(name)}`);

  const values = Object.entries(FIELDS).map(([name, { accepts, pattern, tidy = String }]) => {
    const raw = given[name];
    const value = typeof raw === "string" ? tidy(raw.trim()) : "";
    if (!pattern.test(value)) problems.push(`${name} must be ${accepts}`);
    return [name, value];
  });

  // The AWS console shows an account as 1234-5678-9012. As a number, it would lose a leading zero.
  const accounts = [partnerAccounts].flat().map((id) => (typeof id === "string" ? id.replace(/[\s-]/g, "") : ""));
  if (!accounts.every((id) => /^\d{12}$/.test(id)))
    problems.push("partnerAccounts must list 12-digit account ids, each in quotes");

  if (problems.length > 0) throw new OperatorError(`In deployment.json, ${problems.join("; ")}.`);
  return { ...Object.fromEntries(values), partnerAccounts: [...new Set(accounts)] };
}

function parse(json: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(json.trim());
  } catch (error) {
    throw new OperatorError(`deployment.json is not JSON: ${(error as Error).message}.`);
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return { ...value };
  throw new OperatorError("deployment.json must hold an object, as deployment.example.json does.");
}
