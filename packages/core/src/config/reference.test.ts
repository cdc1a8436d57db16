import { expect, test } from "vitest";
import { PARAMETERS, SETTINGS } from "./index.ts";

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
blank one means the default.

${table(SETTINGS)}

## Parameters

These are rows of \`application_parameters\`, and apply on every node at once. A bad value is logged, and changes nothing.

\`\`\`sql
INSERT INTO application_parameters (key, value) VALUES ('cache_ttl_seconds', '5')
ON CONFLICT (key) DO UPDATE SET value = excluded.value;
\`\`\`

${table(PARAMETERS)}
`).toMatchFileSnapshot("../../../../docs/configuration.md");
});
