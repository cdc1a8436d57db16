import type { Parameters } from "@tickwell/core/config";
import type { Row } from "@tickwell/core/db";
import type { Static } from "typebox";
import type { Progress } from "./schemas.ts";

type Step = Static<typeof Progress>["steps"][number];

/** The commands hold only values whose shape was checked, so they are safe to paste. A $NAME is the reader's to fill. */
export function stepsOf(application: Row<"partner_applications">, parameters: Parameters, publicUrl: string): Step[] {
  const { status, connection_type, aws_account_id: account, aws_region: region, vpc_cidr } = application;
  if (status !== "onboarded") return [];
  const { partner_privatelink_service: service, partner_peering_account, partner_peering_vpc } = parameters;
  const host = `partners.${new URL(publicUrl).hostname}`;
  const ourRegion = service?.split(".")[3];
  const aws = `aws ec2 --region ${region}`;

  const steps: Record<Step["connection"], [text: string, command?: string][]> = {
    privatelink: [
      [
        `The operator allows the account ${account} on the endpoint service${service ? "" : ", and gives you its name"}.`,
      ],
      [
        "You make an interface endpoint for it.",
        `${aws} create-vpc-endpoint --vpc-endpoint-type Interface --service-name ${service ?? "$SERVICE"}${ourRegion && ourRegion !== region ? ` --service-region ${ourRegion}` : ""} --vpc-id $YOUR_VPC --subnet-ids $YOUR_SUBNETS`,
      ],
      [`The operator accepts it. You point ${host} at it in your private DNS.`],
      [
        "You ask for a price. The link carries HTTPS and streams, and no UDP.",
        `curl -H "X-API-Key: $KEY" "https://${host}/price?asset=BTC"`,
      ],
    ],
    peering: [
      [
        `You ask to peer with the operator's VPC, whose addresses must not overlap ${vpc_cidr}.`,
        `${aws} create-vpc-peering-connection --vpc-id $YOUR_VPC --peer-owner-id ${partner_peering_account ?? "$OPERATOR_ACCOUNT"} --peer-vpc-id ${partner_peering_vpc ?? "$OPERATOR_VPC"} --peer-region ${ourRegion ?? "$OPERATOR_REGION"}`,
      ],
      [
        `The operator accepts it, routes ${vpc_cidr} through it, admits that block on UDP port 2679, and gives you the addresses to ask.`,
      ],
      [
        "You route the operator's block through it, and send your key in each datagram.",
        `${aws} create-route --route-table-id $YOUR_ROUTE_TABLE --destination-cidr-block $OPERATOR_CIDR --vpc-peering-connection-id $PEERING`,
      ],
    ],
  };
  return (connection_type.split(",") as Step["connection"][]).flatMap((connection) =>
    steps[connection].map(([text, command = null]) => ({ connection, text, command })),
  );
}
