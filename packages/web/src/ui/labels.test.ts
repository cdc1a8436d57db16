import { expect, test } from "vitest";
import { withLabels } from "./labels.ts";

const LABELS = new Map([
  ["aws_account_id", "AWS account id"],
  ["name", "Name"],
]);

test.each([
  ["aws_account_id must be 12 digits.", "AWS account id must be 12 digits."],
  ["Fill in name.", "Fill in Name."],
  ["Another tier has that name.", "Another tier has that name."],
  ["constructor must be text.", "constructor must be text."],
])("a form shows %j as %j", (refusal, shown) => {
  expect(withLabels(refusal, LABELS)).toBe(shown);
});
