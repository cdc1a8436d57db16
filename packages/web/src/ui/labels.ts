// The API's refusals name a field as a program knows it. Whoever filled in a form knows it by its label.

/** By the controls' names. */
export type Labels = ReadonlyMap<string, string>;

export function labelsOf(form: HTMLFormElement): Labels {
  const controls = form.querySelectorAll<HTMLInputElement>("[name][id]");
  return new Map([...controls].map(({ name, labels }) => [name, labels?.[0]?.textContent ?? name]));
}

/** "aws_account_id must be…" becomes "AWS account id must be…". Further on, a word may be the person's own, and stays. */
export function withLabels(refusal: string, labels: Labels): string {
  return refusal.replace(/^(Fill in )?(\w+)/, (_, start = "", name) => start + (labels.get(name) ?? name));
}
