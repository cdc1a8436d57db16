import { flag, text } from "./declare.ts";

const FEATURES = {
  partners: "partner applications",
  support: "support tickets",
  mail: "the mail composer and the editor of mail wording",
  newsletters: "newsletters",
  leads: "demo requests",
  impact_map: "the impact map",
  page_analytics: "page analytics",
  privacy: "the export and erasure of personal data",
};

export type Feature = keyof typeof FEATURES;
export const FEATURE_NAMES = Object.keys(FEATURES) as Feature[];

const switches = Object.fromEntries(
  FEATURE_NAMES.map((name) => [
    `feature_${name}`,
    flag({ default: true, description: `Whether the back office has ${FEATURES[name]}.` }),
  ]),
) as Record<`feature_${Feature}`, ReturnType<typeof flag>>;

const matching = (pattern: RegExp, accepts: string, description: string) =>
  text({ default: undefined, accepts, description, test: (value) => pattern.test(value) });

export const OFFICE_PARAMETERS = {
  ...switches,
  office_email: matching(
    /^[^\s@<>,;]+@[^\s@<>,;]+$/,
    "one email address",
    "Who is told of tickets, applications and demo requests. Without it, every admin is.",
  ),
  partner_privatelink_service: matching(
    /^com\.amazonaws\.vpce\.[\w.-]+$/,
    "a name such as com.amazonaws.vpce.us-east-1.vpce-svc-0123",
    "The endpoint service that partners are told to connect to.",
  ),
  partner_peering_account: matching(/^\d{12}$/, "12 digits", "The AWS account that partners are told to peer with."),
  partner_peering_vpc: matching(/^vpc-[0-9a-f]+$/, "an id such as vpc-0123abcd", "The VPC in that account."),
};

export function featuresOn(parameters: Record<`feature_${Feature}`, boolean>): Feature[] {
  return FEATURE_NAMES.filter((name) => parameters[`feature_${name}`]);
}
