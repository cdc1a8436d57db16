import { RemovalPolicy, SecretValue } from "aws-cdk-lib";
import { Secret } from "aws-cdk-lib/aws-secretsmanager";
import { Construct } from "constructs";

/** Letters and digits need no escaping in a URL, and both Aurora and ElastiCache take them. */
export const RANDOM = { passwordLength: 40, excludePunctuation: true };

/** One secret for each set of readers, so that each reads only what it needs. */
export class Secrets extends Construct {
  readonly adminKey: Secret;
  /** For SECRETS_ID. The operator adds Stripe's two secrets, which do not exist until Stripe is set up. */
  readonly billing: Secret;
  /** For SECRETS_ID. The operator may add FCM_SERVICE_ACCOUNT. */
  readonly channels: Secret;
  /** For SECRETS_ID. */
  readonly models: Secret;
  /** For SECRETS_ID. */
  readonly writer: Secret;

  constructor(scope: Construct, databaseUrl: string) {
    super(scope, "Secrets");
    this.adminKey = new Secret(this, "AdminKey", { description: "Tickwell's ADMIN_KEY", generateSecretString: RANDOM });
    // Any change to how it is generated makes CloudFormation write it afresh, without what the operator added.
    this.billing = new Secret(this, "Billing", {
      description: "Tickwell's billing secrets. Add STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET together",
      generateSecretString: {
        ...RANDOM,
        secretStringTemplate: JSON.stringify({ DATABASE_URL: databaseUrl }),
        generateStringKey: "KEY_ENCRYPTION_SECRET",
      },
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
    });
    // Likewise, and what they encrypted could then no longer be read.
    const encrypting = (id: string, what: string): Secret =>
      new Secret(this, id, {
        description: `What encrypts ${what}`,
        generateSecretString: { ...RANDOM, secretStringTemplate: "{}", generateStringKey: "KEY_ENCRYPTION_SECRET" },
        removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
      });
    this.channels = encrypting("Channels", "the channels of Tickwell's users");
    this.models = encrypting("Models", "the tokens of Tickwell's models");
    this.writer = new Secret(this, "Writer", {
      description: "The DATABASE_URL of Tickwell's usage writer",
      secretObjectValue: { DATABASE_URL: SecretValue.unsafePlainText(databaseUrl) },
    });
  }
}
