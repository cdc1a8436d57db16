const STATUSES: Record<string, number> = { InternalError: 500, ServiceUnavailable: 503 };

/** The codes of the older query protocol, where they differ. SQS still sends them in a header. */
const QUERY_CODES: Record<string, string> = {
  BatchEntryIdsNotDistinct: "AWS.SimpleQueueService.BatchEntryIdsNotDistinct",
  EmptyBatchRequest: "AWS.SimpleQueueService.EmptyBatchRequest",
  InvalidBatchEntryId: "AWS.SimpleQueueService.InvalidBatchEntryId",
  MessageNotInflight: "AWS.SimpleQueueService.MessageNotInflight",
  QueueDoesNotExist: "AWS.SimpleQueueService.NonExistentQueue",
  TooManyEntriesInBatchRequest: "AWS.SimpleQueueService.TooManyEntriesInBatchRequest",
  UnsupportedOperation: "AWS.SimpleQueueService.UnsupportedOperation",
};

/** An error answer, under the name that SQS gives it. */
export class Refusal extends Error {
  readonly status: number;
  readonly queryError: string;

  constructor(name: string, message: string) {
    super(message);
    this.name = name;
    this.status = STATUSES[name] ?? 400;
    this.queryError = `${QUERY_CODES[name] ?? name};${this.status < 500 ? "Sender" : "Receiver"}`;
  }
}
