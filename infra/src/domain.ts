import { Stack } from "aws-cdk-lib";
import { Certificate, CertificateValidation } from "aws-cdk-lib/aws-certificatemanager";
import { type IGrantable, PolicyStatement } from "aws-cdk-lib/aws-iam";
import * as route53 from "aws-cdk-lib/aws-route53";
import { LoadBalancerTarget } from "aws-cdk-lib/aws-route53-targets";
import { EmailIdentity, Identity } from "aws-cdk-lib/aws-ses";
import { Construct } from "constructs";
import type { Deployment } from "./deployment.ts";
import { MailFeedback } from "./mail-feedback.ts";

/** The deployment's names, their certificate, and the right to send mail from them. */
export class Domain extends Construct {
  readonly hosts: Record<"web" | "udp" | "partners", string>;
  readonly url: string;
  readonly sender: string;
  readonly certificate: Certificate;
  readonly feedback: MailFeedback;
  readonly #zone: route53.IHostedZone;

  constructor(scope: Construct, { domain, zoneId }: Deployment) {
    super(scope, "Domain");
    this.hosts = { web: domain, udp: `udp.${domain}`, partners: `partners.${domain}` };
    this.url = `https://${domain}`;
    this.sender = `no-reply@${domain}`;
    // The zone may be a parent's. Every record has its full name, so only the id matters.
    this.#zone = route53.HostedZone.fromHostedZoneAttributes(this, "Zone", { hostedZoneId: zoneId, zoneName: domain });
    this.certificate = new Certificate(this, "Certificate", {
      domainName: domain,
      subjectAlternativeNames: [this.hosts.partners],
      validation: CertificateValidation.fromDns(this.#zone),
    });

    this.feedback = new MailFeedback(this);
    const { configurationSet } = this.feedback;
    const { dkimRecords } = new EmailIdentity(this, "Sender", { identity: Identity.domain(domain), configurationSet });
    for (const [index, { name, value }] of dkimRecords.entries()) {
      const record = { hostedZoneId: zoneId, name, type: "CNAME", ttl: "1800", resourceRecords: [value] };
      new route53.CfnRecordSet(this, `Dkim${index + 1}`, record);
    }
  }

  point(host: "web" | "udp", balancer: ConstructorParameters<typeof LoadBalancerTarget>[0]): void {
    new route53.ARecord(this, host, {
      zone: this.#zone,
      recordName: `${this.hosts[host]}.`,
      target: route53.RecordTarget.fromAlias(new LoadBalancerTarget(balancer)),
    });
  }

  grantSend({ grantPrincipal }: IGrantable): void {
    const arnOf = (resource: string, resourceName: string): string =>
      Stack.of(this).formatArn({ service: "ses", resource, resourceName });
    // In its sandbox, SES checks the recipient's identity too. So the condition does the narrowing.
    grantPrincipal.addToPrincipalPolicy(
      new PolicyStatement({
        actions: ["ses:SendEmail", "ses:SendRawEmail"],
        resources: [
          arnOf("identity", "*"),
          arnOf("configuration-set", this.feedback.configurationSet.configurationSetName),
        ],
        conditions: { StringLike: { "ses:FromAddress": `*@${this.hosts.web}` } },
      }),
    );
  }
}
