import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, scratchFolder } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { portsOf, SERVICES } from "../../packages/cli/src/node/node.ts";
import { readSettings, SETTINGS, secretProblems } from "../../packages/core/src/config/index.ts";
import { findChecker } from "../../scripts/programs.js";
import { read } from "./files.ts";

const compose = findChecker("docker-compose");
const example = read(".env.example");
const REQUIRED = {
  PUBLIC_URL: "https://prices.example.com/",
  POSTGRES_PASSWORD: "5f1c0a9e7b3d48c2a6e0",
  VALKEY_PASSWORD: "9d2b7c41e8f05a36b1c7",
  ADMIN_KEY: "c47e19b05d8a2f63e9b1",
  KEY_ENCRYPTION_SECRET: "0b8f3e6a1d92c574f0a8",
  GRAFANA_PASSWORD: "e3a6d1908c5b7f24d6c9",
};
/** Read by pg and the AWS SDK. */
const LIBRARY_SETTINGS = ["PGPASSWORD", "AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"];

/** `config` checks the file against Compose's schema, and needs no daemon. */
function configure(values) {
  const file = join(scratchFolder(), "env");
  const lines = Object.entries(values).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(file, example + lines.join(""));
  const env = Object.fromEntries([...example.matchAll(/^#?(\w+)=/gm)].map(([, name]) => [name, undefined]));
  const args = [
    "-f",
    "docker-compose.yml",
    "--env-file",
    file,
    "--profile",
    "monitoring",
    "config",
    "--format",
    "json",
  ];
  return run(compose, args, { cwd: ROOT, env }).finished;
}

async function services(values = {}) {
  const { code, stdout, stderr } = await configure({ ...REQUIRED, ...values });
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return JSON.parse(stdout).services;
}

test(".env.example names every variable of the compose file, and gives no secret a value", () => {
  const used = [...read("docker-compose.yml").matchAll(/(?<!\$)\$\{(\w+)/g)].map(([, name]) => name);
  const listed = [...example.matchAll(/^#?(\w+)=/gm)].map(([, name]) => name);
  expect(new Set(listed)).toEqual(new Set([...used, "COMPOSE_PROFILES"]));
  expect(example.match(/^\w+=.*/gm)).toEqual(Object.keys(REQUIRED).map((name) => `${name}=`));
});

test("the proxy and Prometheus call each service on its own ports", () => {
  const defaults = readSettings({});
  const isReport = (service) => !portsOf([service]).main;
  const scraped = parse(read("deploy/prometheus/prometheus.yml")).scrape_configs[0].static_configs;
  expect(scraped).toEqual(
    SERVICES.map((service) => ({
      targets: [`${service}:${isReport(service) ? defaults.REPORT_OPS_PORT : defaults.OPS_PORT}`],
      labels: { service },
    })),
  );
  expect(read("deploy/caddy/Caddyfile").match(/(?<=reverse_proxy (@\w+ )?)\{\S+/g)).toEqual(
    SERVICES.filter((service) => service !== "writer").map(
      (service) => `{$${service.toUpperCase()}:${service}:${isReport(service) ? defaults.REPORT_PORT : defaults.PORT}}`,
    ),
  );
});

describe.skipIf(!compose)("docker-compose.yml", () => {
  test.each(Object.keys(REQUIRED))("is refused without %s", async (name) => {
    const { code, stderr } = await configure({ ...REQUIRED, [name]: "" });
    expect(code).not.toBe(0);
    expect(stderr).toContain(`${name} is missing a value: set it in .env`);
  });

  test.each([
    ["the least", {}],
    [
      "billing and mail",
      { STRIPE_SECRET_KEY: "sk_test_1", STRIPE_WEBHOOK_SECRET: "whsec_1", MAIL_FROM: "a@b.example" },
    ],
    ["another network", { FRONT_NETWORK: "10.9.8", LPO_WORKERS: "4" }],
  ])("gives each service settings that it accepts, with %s", async (_, values) => {
    const all = await services(values);
    for (const name of SERVICES) {
      const { command, environment, depends_on, stop_grace_period } = all[name];
      const settings = readSettings(environment);
      expect(command).toEqual(["serve", name]);
      expect([...Object.keys(SETTINGS), ...LIBRARY_SETTINGS]).toEqual(expect.arrayContaining(Object.keys(environment)));
      expect([...secretProblems(settings, [name]).values()]).toEqual([]);
      expect(settings.TRUSTED_PROXIES).toEqual([all.proxy.networks.front.ipv4_address]);
      expect(depends_on.migrate.condition).toBe("service_completed_successfully");
      const deadlineMs = /SHUTDOWN_DEADLINE_MS = ([\d_]+)/.exec(read("packages/cli/src/lifetime.ts"))[1];
      expect(Number(/^(\d+)s$/.exec(stop_grace_period)[1])).toBeGreaterThan(
        settings.DRAIN_SECONDS + deadlineMs.replaceAll("_", "") / 1000,
      );
    }
    expect(SERVICES.filter((name) => readSettings(all[name].environment).JOBS === "on")).toEqual(["console"]);
  });

  test("publishes only the proxy and UDP, and keeps every store on a volume", async () => {
    const all = await services();
    const published = Object.entries(all).flatMap(([name, { ports = [] }]) =>
      ports.map(({ host_ip, target, protocol }) => `${name} ${host_ip}:${target}/${protocol}`),
    );
    const { UDP_PORT, REPORT_UDP_PORT } = readSettings({});
    expect(published.sort()).toEqual([
      "grafana 127.0.0.1:3000/tcp",
      `lpo 0.0.0.0:${UDP_PORT}/udp`,
      `lrs 0.0.0.0:${REPORT_UDP_PORT}/udp`,
      "prometheus 127.0.0.1:9090/tcp",
      "proxy 0.0.0.0:443/tcp",
      "proxy 0.0.0.0:80/tcp",
    ]);
    for (const store of ["postgres", "valkey", "queue"]) expect(Object.keys(all[store].networks)).toEqual(["stores"]);

    const volumeOf = (name) => all[name].volumes.find(({ type }) => type === "volume").target;
    expect(volumeOf("lpo")).toBe(/SPOOL_DIR=(\S+)/.exec(read("Dockerfile"))[1]);
    expect(read("deploy/queue/elasticmq.conf")).toContain(`jdbc:h2:${volumeOf("queue")}/`);
    expect([volumeOf("postgres"), volumeOf("valkey")]).toEqual(["/var/lib/postgresql/data", "/data"]);
    const mounted = Object.values(all).flatMap(({ volumes = [] }) => volumes.filter(({ type }) => type === "bind"));
    expect(mounted.filter(({ source }) => !existsSync(source))).toEqual([]);
  });
});
