import { about, field, named, orNull } from "@tickwell/core/http";
import { Type } from "typebox";
import { strict } from "../admin/input.ts";

export const STATUSES = ["pending", "approved", "rejected", "onboarded"] as const;
export const VOLUMES = ["under-100k", "100k-1m", "1m-10m", "10m-plus", "unknown"] as const;
export const MAX_NOTES = 4000;

const text = (description: string, example: string) =>
  Type.Unsafe<string | null>({ type: ["string", "null"], description, examples: [example] });

const required = {
  company_name: field.text("The company.", "Example Exchange"),
  contact_name: field.text("Whom to write to.", "Ada"),
  contact_email: field.text("It gets the link to the status page.", "ada@example.com"),
  aws_account_id: field.text("Its 12 digits.", "012345678901"),
  aws_region: field.text("Where the VPC is.", "us-east-1"),
  connection_type: field.text("`privatelink`, `peering` or `privatelink,peering`.", "privatelink"),
};
const optional = {
  vpc_cidr: text("Needed for peering.", "10.20.0.0/16"),
  data_provided: text("What the prices are for.", "A portfolio tracker"),
  estimated_volume: text(`Requests a month: ${VOLUMES.join(", ")}.`, "1m-10m"),
  notes: text("Anything else.", "None"),
};

export const Form = strict({
  ...required,
  aws_account_id: Type.Unsafe<string | number>({ ...required.aws_account_id, type: ["string", "integer"] }),
  ...Type.Partial(Type.Object(optional)).properties,
});

const progress = {
  status: field.choice(STATUSES, "`pending`, then `approved` and `onboarded`, or `rejected`."),
  created_at: field.time("When it was made."),
  reviewed_at: orNull(field.time("When it was approved or rejected.")),
  reviewer_notes: orNull(field.text("The applicant sees these.")),
  steps: about(
    Type.Array(
      Type.Object({
        connection: field.choice(["privatelink", "peering"], "Which it is for."),
        text: Type.String(),
        command: orNull(Type.String()),
      }),
    ),
    "How to connect, once it is onboarded.",
  ),
};

export const Progress = Type.Object({ company_name: required.company_name, ...progress });

export const Application = named(
  "PartnerApplication",
  Type.Object({
    id: field.uuid("It opens nothing without the admin key."),
    ...required,
    ...optional,
    ...progress,
    api_key_id: orNull(field.uuid("Its key, once it is onboarded.")),
    same_account: field.integer("How many other applications name this AWS account.", 0),
  }),
);
