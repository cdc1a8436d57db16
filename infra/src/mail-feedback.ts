import { Duration } from "aws-cdk-lib";
import { ConfigurationSet, EmailSendingEvent, EventDestination } from "aws-cdk-lib/aws-ses";
import { Topic } from "aws-cdk-lib/aws-sns";
import { SqsSubscription } from "aws-cdk-lib/aws-sns-subscriptions";
import { Queue, QueueEncryption } from "aws-cdk-lib/aws-sqs";
import { Construct } from "constructs";

/** SES's bounces and complaints, in a queue. Only this configuration set may publish them, and only this topic deliver them. */
export class MailFeedback extends Construct {
  readonly configurationSet: ConfigurationSet;
  readonly queue: Queue;

  constructor(scope: Construct) {
    super(scope, "MailFeedback");
    this.queue = new Queue(this, "Queue", {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
    });
    const topic = new Topic(this, "Topic");
    topic.addSubscription(new SqsSubscription(this.queue));
    this.configurationSet = new ConfigurationSet(this, "Events");
    this.configurationSet.addEventDestination("ToTopic", {
      destination: EventDestination.snsTopic(topic),
      events: [EmailSendingEvent.BOUNCE, EmailSendingEvent.COMPLAINT],
    });
  }
}
