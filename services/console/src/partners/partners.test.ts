import { ADMIN_KEY, http, officeNode } from "@tickwell/testing";
import { expect, test } from "vitest";
import { readForm } from "./form.ts";

const FORM = {
  ...{ company_name: "Buy pills at evil.example", contact_name: "Eve", contact_email: "ada@example.com" },
  ...{ aws_account_id: "012345678901", aws_region: "eu-west-1", connection_type: "privatelink,peering" },
  vpc_cidr: "10.20.0.0/16",
};

test("a form as people type it is the same as a clean one", () => {
  const typed = {
    ...{ company_name: " Buy  pills at\nevil.example ", contact_name: "\u202eEve", contact_email: " Ada@Example.com" },
    ...{ aws_account_id: "0123-4567-8901", aws_region: "Europe (Ireland) EU-WEST-1", notes: " " },
    ...{ connection_type: "VPC Peering, Private Link", vpc_cidr: "10.20.0.0 / 16" },
  };
  expect(readForm(typed)).toEqual(readForm(FORM));
  for (const aws_region of ["us-gov-west-1", "eusc-de-east-1", "ap-southeast-7"])
    expect(readForm({ ...FORM, aws_region }).aws_region).toBe(aws_region);
});

test.each([
  ["company_name", " "],
  ["contact_name", "x".repeat(201)],
  ["contact_email", "a@b.example\r\nBcc: c@d.example"],
  ["contact_email", "ada@gmail"],
  ["aws_account_id", 12345678901],
  ["aws_region", "us-east-1; rm -rf /"],
  ["connection_type", "vpn"],
  ["vpc_cidr", null],
  ["vpc_cidr", "10.20.0.0/8"],
  ["vpc_cidr", "10.20.0.1/16"],
  ["vpc_cidr", "010.20.0/16"],
  ["estimated_volume", "lots"],
  ["notes", "x".repeat(4001)],
])("a bad %s is refused by name (%#)", (name, value) => {
  expect(() => readForm({ ...FORM, [name]: value })).toThrow(name);
});

test("an application goes only forwards, gets one key, and tells a stranger nothing", async () => {
  const { node, db, mailTo } = await officeNode({ TRUSTED_PROXIES: "127.0.0.1" });
  const post = (path, json, headers) => http(node.url + path, { method: "POST", json, headers });
  const admin = (method, path, json) =>
    http(`${node.url}/admin${path}`, { method, json, headers: { "X-Admin-Key": ADMIN_KEY } });
  const decide = async (id, verb, json) => (await admin("POST", `/partners/${id}/${verb}`, json)).status;
  await admin("PATCH", "/parameters", {
    office_email: "staff@example.com",
    partner_privatelink_service: "com.amazonaws.vpce.us-east-1.vpce-svc-01",
  });

  const twice = await Promise.all([post("/partner/apply", FORM), post("/partner/apply", FORM)]);
  expect(twice.map(({ status }) => status).sort()).toEqual([201, 409]);
  const first = twice.find(({ status }) => status === 201).body.id;
  const mails = [await mailTo("ada@example.com"), await mailTo("ada@example.com")];
  for (const { subject, text, html } of mails) expect(subject + text + html).not.toMatch(/pills|Eve\b/);
  expect((await mailTo("staff@example.com")).text).toContain("> Buy pills");
  const token = mails[1].links[0].split("token=")[1];
  expect((await post("/partner/status", { token })).body).toMatchObject({ status: "pending", steps: [] });
  for (const path of ["/partner/status", "/support/ticket"])
    expect((await post(path, { token: first })).status).toBe(404);
  expect((await post("/support/ticket", { token })).status).toBe(404);

  expect(await decide(first, "onboard")).toBe(409);
  expect(await decide(first, "reject", { reviewer_notes: "Not <b>now</b>." })).toBe(200);
  expect((await mailTo("ada@example.com")).html).toContain("Not &#60;b&#62;now");
  expect([await decide(first, "approve"), await decide("x", "approve")]).toEqual([409, 404]);

  const { id } = (await post("/partner/apply", FORM)).body;
  expect([await decide(id, "approve"), await decide(id, "approve")]).toEqual([200, 409]);
  const both = await Promise.all([1, 2].map(() => admin("POST", `/partners/${id}/onboard`)));
  expect(both.map(({ status }) => status).sort()).toEqual([200, 409]);
  const { api_key, steps, same_account } = both.find(({ status }) => status === 200).body;
  expect([same_account, await decide(id, "reject")]).toEqual([1, 409]);
  expect(steps[1].command).toContain(
    "--service-name com.amazonaws.vpce.us-east-1.vpce-svc-01 --service-region us-east-1",
  );
  expect(steps.at(-2).text).toContain("10.20.0.0/16");
  expect((await node.get("/usage", api_key)).body).toMatchObject({ tier: "partner" });
  expect(await db.selectFrom("api_keys").select("id").execute()).toHaveLength(1);

  const page = (await admin("GET", "/partners?limit=1")).body;
  const rest = (await admin("GET", `/partners?cursor=${page.next_cursor}`)).body;
  expect([...page.data, ...rest.data].map((row) => row.id)).toEqual([id, first]);

  // One mailbox, however it is spelt and wherever the forms come from. Then one sender, whatever the mailbox.
  const flood = async (count, emailOf, ipOf) => {
    const statuses = [];
    for (let n = 0; n < count; n++)
      statuses.push(
        (await post("/partner/apply", { ...FORM, contact_email: emailOf(n) }, { "X-Forwarded-For": ipOf(n) })).status,
      );
    return statuses;
  };
  expect(
    await flood(
      6,
      (n) => `b.ob+${n}@${["example.com", "example.com.", "\uff45xample.com"][n % 3]}`,
      (n) => `192.0.2.${n}`,
    ),
  ).toEqual([...Array(5).fill(201), 429]);
  expect(
    await flood(
      21,
      (n) => `p${n}@example.com`,
      () => "192.0.2.99",
    ),
  ).toEqual([...Array(20).fill(201), 429]);
  expect((await post("/partner/apply", { ...FORM, notes: "x".repeat(70_000) })).status).toBe(413);
});
