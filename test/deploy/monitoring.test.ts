import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { http, httpReceiver, pricedNode, ROOT, run, scratchFolder } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readSettings } from "../../packages/core/src/config/index.ts";
import { findChecker } from "../../scripts/programs.js";
import { SHARDS } from "../../services/webhook/src/pushes/schedule.ts";
import { read } from "./files.ts";

const promtool = findChecker("promtool");
const rules = parse(read("deploy/prometheus/alerts.yml")).groups.flatMap((group) => group.rules);
const names = rules.map(({ alert }) => alert);
const panels = readdirSync(join(ROOT, "deploy/grafana/dashboards")).flatMap(
  (file) => JSON.parse(read(`deploy/grafana/dashboards/${file}`)).panels,
);
const panelQueries = panels.flatMap(({ targets }) =>
  targets.map(({ expr }) => expr.replaceAll("$__rate_interval", "1m")),
);

/** What is left of a query without its labels, durations, functions and operators. */
function metricsIn(query) {
  const bare = query.replaceAll(/\{.*?\}|\[.*?\]|\bby \(.*?\)/g, "").replaceAll(/\b(sum|min|max|or)\b|\w+\(/g, "");
  return bare.match(/\b[a-z_]\w*/gi);
}

test("every metric that a rule or a dashboard names is on a real node", async () => {
  const mail = { MAIL_FROM: "a@example.com", PUBLIC_URL: "https://example.com", JOBS: "on" };
  const { node, key } = await pricedNode({ ...mail, AWS_ENDPOINT_URL_SES: (await httpReceiver()).url });
  // Its counter is declared by the first report.
  await node.get("/reports/summary", key);
  const { text } = await http(`${node.opsUrl}/metrics`);
  const served = [...text.matchAll(/^# TYPE (\w+) (\w+)/gm)].map(([, name, type]) =>
    type === "histogram" ? `${name}_bucket` : name,
  );
  const prometheusOwn = ["up", "ALERTS"];
  const named = new Set([...rules.map(({ expr }) => expr), ...panelQueries].flatMap(metricsIn));
  expect(named.size).toBeGreaterThan(30);
  expect([...named].filter((name) => ![...served, ...prometheusOwn].includes(name))).toEqual([]);
});

test("the rules' limits follow the product's", () => {
  const queryOf = (name) => rules.find(({ alert }) => alert === name).expr;
  expect(queryOf("PushShardsUnowned")).toMatch(new RegExp(`< ${SHARDS}$`));
  expect(queryOf("SpoolFilling")).toMatch(new RegExp(`> 2 \\^ ${Math.log2(readSettings({}).SPOOL_MAX_BYTES / 2)}$`));
});

test("each alert links to its own entry in the runbook, and is tested both ways", () => {
  expect(read("docs/runbook.md").match(/(?<=^### ).*/gm)).toEqual(names);
  expect(rules.map(({ annotations }) => annotations.runbook_url)).toEqual(
    names.map((name) => `docs/runbook.md#${name.toLowerCase()}`),
  );
  const cases = parse(read("deploy/prometheus/alerts.test.yml")).tests.flatMap((each) => each.alert_rule_test);
  expect(cases.map(({ alertname, exp_alerts }) => [alertname, exp_alerts.length > 0])).toEqual(
    names.flatMap((name) => [true, false].map((fires) => [name, fires])),
  );
});

test("every panel reads the provisioned source", () => {
  const [{ uid }] = parse(read("deploy/grafana/provisioning/datasources/prometheus.yml")).datasources;
  expect(new Set(panels.map(({ datasource }) => datasource.uid))).toEqual(new Set([uid]));
});

describe.skipIf(!promtool)("promtool", () => {
  const check = (...args) => run(promtool, args, { cwd: join(ROOT, "deploy/prometheus") }).finished;

  test("accepts the configuration and its rules", async () => {
    const stdout = expect.stringContaining(`${rules.length} rules found`);
    expect(await check("check", "config", "prometheus.yml")).toMatchObject({ code: 0, stdout });
  });

  test("finds that each alert fires when it should", async () => {
    expect(await check("test", "rules", "alerts.test.yml")).toMatchObject({ code: 0, stderr: "" });
  });

  test("parses the dashboards' queries", async () => {
    const file = join(scratchFolder(), "panels.yml");
    const asRules = panelQueries.map((expr, n) => ({ record: `panel_${n}`, expr }));
    writeFileSync(file, JSON.stringify({ groups: [{ name: "panels", rules: asRules }] }));
    expect(await check("check", "rules", file)).toMatchObject({ code: 0 });
  });
});
