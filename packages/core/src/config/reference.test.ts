import { expect, test } from "vitest";
import { PARAMETERS, REPORT_PARAMETERS, SETTINGS } from "./index.ts";

function table(declarations) {
  const rows = Object.entries(declarations).map(([name, setting]) => {
    const fallback = setting.default === undefined ? "" : `\`${setting.default}\``;
    return `| \`${name}\` | ${fallback} | ${setting.accepts} | ${setting.description} |`;
  });
  return ["| Name | Default | Takes | Meaning |", "|---|---|---|---|", ...rows].join("\n");
}

test("docs/configuration.md lists what is declared", async () => {
  await expect(`<!-- Generated from the declarations in packages/core/src/config by: npm test -- reference -u -->

# Configuration

## Settings

These come from the environment, and then from a \`.env\` file in the current folder. They are checked at start-up, and a
blank one means the default. The file can also hold \`PGPASSWORD\`, and AWS's \`AWS_ACCESS_KEY_ID\`, \`AWS_SECRET_ACCESS_KEY\`,
\`AWS_SESSION_TOKEN\` or \`AWS_PROFILE\`. Nothing in it is expanded or run, and a value with a \`#\` needs quotes.

${table(SETTINGS)}

## Parameters

These are rows of \`application_parameters\`, and apply on every node at once. Change them with
[\`PATCH /admin/parameters\`](admin.md#parameters). A bad value that is written in SQL is logged, and changes nothing.

${table(PARAMETERS)}

## Report parameters

These are rows of \`report_parameters\`, for [reports](reports.md). \`PATCH /admin/report-parameters\` changes them in the same way.

${table(REPORT_PARAMETERS)}
`).toMatchFileSnapshot("../../../../docs/configuration.md");
});
