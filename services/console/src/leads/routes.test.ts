import { consoleNode, http } from "@tickwell/testing";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { leadHolding } from "./holding.ts";

const ADA = { name: " Ada\nLovelace ", email: " Ada@Example.com", company: "", use_case: "Invoices\r\nin BTC" };

test("a request is checked, limited, told to the staff alone, listed, exported and removed", async () => {
  const { db, url, admin, audited } = await consoleNode();
  await admin("PATCH", "/parameters", { office_email: "sales@example.com" });
  const ask = (json) => http(`${url}/public/demo-leads`, { method: "POST", json });

  for (const [field, value] of [
    ["name", " "],
    ["name", undefined],
    ["email", "ada@example.com, eve@example.com"],
    ["email", "ada@gmail"],
    ["company", "x".repeat(201)],
    ["use_case", "x".repeat(4001)],
    ["use_case", "\0"],
  ]) {
    expect(await ask({ ...ADA, [field]: value })).toMatchObject({
      status: 400,
      body: { detail: expect.stringContaining(field) },
    });
  }
  expect((await ask({ ...ADA, use_case: "x".repeat(40_000) })).status).toBe(413);

  // A double press is one lead.
  expect((await Promise.all([ask(ADA), ask(ADA)])).map(({ status }) => status)).toEqual([201, 201]);
  const mails = await db.selectFrom("mail_outbox").selectAll().execute();
  expect(mails).toMatchObject([{ recipient: "sales@example.com", data: { about: "lead", from: "ada@example.com" } }]);

  const eve = { name: "=1+1", email: "+eve@example.com", company: 'Zoë, "Co";@SUM(A1)', use_case: "Hi\n-2+3" };
  const statuses = [];
  for (let n = 0; n < 19; n++) statuses.push((await ask(eve)).status);
  expect(statuses).toEqual([...Array(18).fill(201), 429]);

  const first = (await admin("GET", "/demo-leads?limit=1")).body;
  expect(first.data).toEqual([{ ...eve, id: expect.any(String), created_at: expect.any(String) }]);
  const older = Array.from({ length: 450 }, (_, n) => ({
    name: "N",
    email: `${n}@example.com`,
    created_at: new Date(0),
  }));
  await db.insertInto("demo_leads").values(older).execute();
  const csv = await admin("GET", "/demo-leads/export");
  const rows = parse(csv.text, { columns: true, bom: true });
  expect(new Set(rows.map(({ email }) => email)).size).toBe(452);
  expect(rows.slice(-2)).toEqual([
    {
      created_at: first.data[0].created_at,
      ...{ name: "'=1+1", email: "'+eve@example.com", company: `Zoë, "Co";'@SUM(A1)`, use_case: "Hi\n'-2+3" },
    },
    expect.objectContaining({
      name: "Ada Lovelace",
      email: "ada@example.com",
      company: "",
      use_case: "Invoices\nin BTC",
    }),
  ]);

  const remove = async (id) => (await admin("DELETE", `/demo-leads/${id}`)).status;
  expect([await remove(first.data[0].id), await remove(first.data[0].id), await remove("x")]).toEqual([200, 404, 404]);
  // The cursor outlives the lead that it was taken from.
  expect((await admin("GET", `/demo-leads?cursor=${first.next_cursor}`)).body).toMatchObject({
    data: [{ email: "ada@example.com" }],
    next_cursor: null,
  });
  const entries = (await audited()).slice(-2);
  expect(entries.map(({ action }) => action)).toEqual(["leads.exported", "lead.removed"]);
  expect(JSON.stringify(entries)).not.toContain("@");

  expect(await leadHolding.export(db, "ada@example.com")).toMatchObject({ demo_leads: [{ name: "Ada Lovelace" }] });
  await leadHolding.erase(db, "ada@example.com");
  expect(await db.selectFrom("demo_leads").select("id").execute()).toHaveLength(450);
});
