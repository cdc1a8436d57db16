import { Duration } from "aws-cdk-lib";
import { Queue, QueueEncryption } from "aws-cdk-lib/aws-sqs";
import { Construct } from "constructs";

export const WRITER_TIMEOUT_SECONDS = 60;

export class Queues extends Construct {
  readonly usage: Queue;
  readonly deadLetters: Queue;

  constructor(scope: Construct) {
    super(scope, "Queues");
    const common = { encryption: QueueEncryption.SQS_MANAGED, enforceSSL: true, retentionPeriod: Duration.days(14) };
    this.deadLetters = new Queue(this, "DeadLetters", common);
    this.usage = new Queue(this, "Usage", {
      ...common,
      visibilityTimeout: Duration.seconds(6 * WRITER_TIMEOUT_SECONDS),
      // Lambda goes on receiving while Postgres is down. Twenty tries last two hours.
      deadLetterQueue: { queue: this.deadLetters, maxReceiveCount: 20 },
    });
  }
}
