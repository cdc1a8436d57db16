import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { addressOptions, migrate, openDatabase, sql } from "@tickwell/core/db";
import { createKey } from "@tickwell/core/keys";
import { ADMIN_KEY, eventually, http, run, scratchFolder, serve, simulateMarket, tickwell } from "@tickwell/testing";
import { generate } from "selfsigned";
import { expect, onTestFinished, test } from "vitest";
import { findValkey, freePort, startPostgres } from "../local/index.ts";

async function certificateIn(folder) {
  const altNames = [
    { type: 2, value: "localhost" },
    { type: 7, ip: "127.0.0.1" },
  ];
  const made = await generate([{ name: "commonName", value: "localhost" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames }],
  });
  const files = { cert: join(folder, "cert.pem"), key: join(folder, "key.pem") };
  writeFileSync(files.cert, made.cert);
  writeFileSync(files.key, made.private);
  return { ...made, files };
}

/** Two shards that speak only TLS, and want a password. */
async function startCluster(files) {
  const server = findValkey();
  const shards = [];
  for (const slots of [
    [0, 8191],
    [8192, 16_383],
  ]) {
    const [port, bus] = [await freePort(), await freePort()];
    const tls = `--port 0 --tls-port ${port} --tls-cert-file ${files.cert} --tls-key-file ${files.key} --tls-ca-cert-file ${files.cert}`;
    const rest = `--tls-auth-clients no --tls-cluster yes --bind 127.0.0.1 --requirepass p@ss --cluster-enabled yes --cluster-port ${bus}`;
    const started = run(server, `${tls} ${rest}`.split(" "));
    await eventually(() => /ready to accept/i.test(started.output()));
    const login = ["--tls", "--cacert", files.cert, "-p", port, "-a", "p@ss", "--no-auth-warning"];
    const say = async (...words) =>
      (await run(server.replace(/server$/, "cli"), [...login, ...words].map(String)).finished).stdout;
    await say("cluster", "addslotsrange", ...slots);
    shards.push({ port, bus, say });
  }
  await shards[0].say("cluster", "meet", "127.0.0.1", shards[1].port, shards[1].bus);
  for (const { say } of shards)
    await eventually(async () => (await say("cluster", "info")).includes("cluster_state:ok"));
  return shards;
}

test.skipIf(!findValkey())(
  "a node works over TLS to Postgres and to a Valkey cluster, and checks their certificates",
  async () => {
    const folder = scratchFolder();
    const certificate = await certificateIn(folder);
    const [postgres, shards] = await Promise.all([
      startPostgres({ folder, password: "secret" }),
      startCluster(certificate.files),
    ]);
    onTestFinished(() => postgres.daemon.stop());
    await migrate(postgres.url);
    await using db = openDatabase(postgres.url, 1);
    for (const [name, text] of [
      ["server.crt", certificate.cert],
      ["server.key", certificate.private],
    ]) {
      const lines = text
        .trim()
        .split(/\r?\n/)
        .map((line) => sql.lit(line));
      await sql`COPY (SELECT unnest(ARRAY[${sql.join(lines)}])) TO PROGRAM ${sql.lit(`umask 077; cat > ${name}`)}`.execute(
        db,
      );
    }
    await sql`ALTER SYSTEM SET ssl = on`.execute(db);
    await sql`SELECT pg_reload_conf()`.execute(db);
    await simulateMarket(db, { assets: ["BTC"], tradesPerSecond: 50 });

    const env = {
      DATABASE_URL: `${postgres.url}?sslmode=verify-full`,
      VALKEY_URL: `rediss://:p%40ss@127.0.0.1:${shards[0].port}`,
      VALKEY_MODE: "cluster",
      VALKEY_TIMEOUT_MS: "3000",
      ADMIN_KEY,
    };
    const untrusting = await tickwell(["serve", "lrs"], { env }).finished;
    expect([untrusting.code, untrusting.stderr]).toEqual([1, expect.stringContaining("self-signed certificate")]);

    const { rows: before } = await sql`SELECT pg_backend_pid() AS own`.execute(db);
    const node = await serve(["lpo,console"], { env: { ...env, NODE_EXTRA_CA_CERTS: certificate.files.cert } });
    await eventually(async () => (await http(`${node.ops_url}/ready`)).status === 200);
    for (let n = 0; n < 12; n++) {
      const { api_key: key } = await createKey(db, "ada@example.com", { tier: "pro", query_limit: 2 });
      await eventually(async () => (await http(`${node.url}/usage`, { key })).status === 200);
      const statuses = [];
      while (statuses.length < 3) statuses.push((await http(`${node.url}/price?asset=BTC`, { key })).status);
      expect(statuses).toEqual([200, 200, 429]);
    }
    // Reports that are made together must not share a script here, since their keys are in different slots.
    const together = await Promise.all(
      Array.from({ length: 8 }, () => createKey(db, "ada@example.com", { tier: "pro" })),
    );
    for (const { api_key: key } of together)
      await eventually(async () => (await http(`${node.url}/usage`, { key })).status === 200);
    await Promise.all(together.map(({ api_key: key }) => http(`${node.url}/price?asset=BTC`, { key })));
    for (const { say } of shards) await eventually(async () => !(await say("keys", "tw:*:held")).includes("held"));
    for (const { say } of shards) expect(await say("keys", "tw:quota:*")).toContain("tw:quota:");
    const { body } = await http(`${node.url}/admin/cluster-stats`, { headers: { "X-Admin-Key": ADMIN_KEY } });
    expect([body.complete, node.output().includes("Valkey is down")]).toEqual([true, false]);
    const { rows } = await sql`
    SELECT DISTINCT application_name, ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid)
    WHERE application_name LIKE 'tickwell%' AND pid <> ${before[0].own} ORDER BY 1`.execute(db);
    expect(rows).toEqual([
      { application_name: "tickwell", ssl: true },
      { application_name: "tickwell-jobs", ssl: true },
    ]);
  },
  120_000,
);

test("RDS's authority is trusted for its own hosts alone, and only if TLS is asked for", () => {
  const rds = "postgres://u:p@db.cluster-a.us-east-1.rds.amazonaws.com/t";
  const { connectionString, ssl } = addressOptions(`${rds}?sslmode=verify-full`);
  expect([connectionString, ssl.ca.length > 100]).toEqual([rds, true]);
  for (const url of [rds, `${rds}?sslmode=verify-full&sslrootcert=a`, "postgres://db.example/t?sslmode=verify-full"]) {
    expect(addressOptions(url)).toEqual({ connectionString: url });
  }
});
