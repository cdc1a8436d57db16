import { expect, test } from "vitest";
import { regionIn } from "./index.ts";

test.each([
  ["https://sqs.eu-west-1.amazonaws.com/123456789012/usage", "eu-west-1"],
  ["https://vpce-0a1b.sqs.eu-west-1.vpce.amazonaws.com/123456789012/usage", "eu-west-1"],
  ["https://eu-west-1.queue.amazonaws.com/123456789012/usage", "eu-west-1"],
  ["https://queue.amazonaws.com/123456789012/usage", "us-east-1"],
  ["http://127.0.0.1:9324/000000000000/usage", undefined],
  ["arn:aws:secretsmanager:eu-west-1:123456789012:secret:tickwell-AbCdEf", "eu-west-1"],
  ["tickwell/billing", undefined],
])("%s is in the region %s", (name, region) => expect(regionIn(name)).toBe(region));
