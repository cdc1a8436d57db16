import { sql } from "@tickwell/core/db";
import { ADMIN_KEY, http, officeNode } from "@tickwell/testing";
import { expect, test } from "vitest";

test("a ticket is its owner's alone, is mailed both ways, and carries no stranger's words to them", async () => {
  const { node, db, mailTo } = await officeNode();
  const ask = (key) => (method, path, json) => http(node.url + path, { method, json, key });
  const as = async (email, role) => ask((await node.newLogin({ email, role })).token);
  const [anyone, ada, bob, staff] = [
    ask(),
    await as("ada@example.com"),
    await as("bob@example.com"),
    await as("root@example.com", "admin"),
  ];

  const form = {
    email: "Ada@example.com",
    name: "PILLS",
    subject: "PILLS\r\nBcc: x@example.com",
    message: "PILLS <script>",
    preferred_lang: "pt-BR",
  };
  for (const [field, value] of [
    ["email", "ada"],
    ["email", "ada@gmail"],
    ["email", "zoë@example.com"],
    ["subject", " "],
    ["message", "x".repeat(10_001)],
    ["message", "a\0"],
    ["priority", "now"],
    ["preferred_lang", "Klingon"],
    ["attachments", ["javascript:alert(1)"]],
    ["attachments", ["http://example.com/a"]],
    ["attachments", Array(6).fill("https://example.com/a")],
  ])
    expect((await anyone("POST", "/support/tickets", { ...form, [field]: value })).body).toMatchObject({
      status: 400,
      detail: expect.stringContaining(field),
    });

  const opened = (await anyone("POST", "/support/tickets", form)).body;
  expect(opened).toEqual({ ticket_number: expect.stringMatching(/^TW-\w{6}$/) });
  const number = opened.ticket_number;
  const [own, theirs] = [`/api/v1/account/tickets/${number}`, `/admin/tickets/${number}`];
  const receipt = await mailTo("ada@example.com");
  const token = receipt.links[0].split("token=")[1];
  expect((await mailTo("root@example.com")).html).toContain("PILLS &#60;script&#62;");

  const missing = (await bob("GET", "/api/v1/account/tickets/TW-222222")).body;
  for (const [method, path, json] of [
    ["GET", ""],
    ["POST", "/replies", { message: "x" }],
    ["POST", "/resolve"],
  ]) {
    expect((await bob(method, own + path, json)).body).toEqual(missing);
    expect((await anyone(method, own + path, json)).status).toBe(401);
  }
  expect((await anyone("POST", "/support/ticket", { token: number })).status).toBe(404);
  expect((await bob("GET", "/api/v1/account/tickets")).body.data).toEqual([]);
  expect((await ada("GET", own.toLowerCase())).body).toMatchObject({
    preferred_lang: "pt",
    is_proven: false,
    subject: "PILLS Bcc: x@example.com",
  });

  await staff("POST", `${theirs}/replies`, { message: "Try\nthis.", attachments: [" https://example.com/guide "] });
  const answer = await mailTo("ada@example.com");
  expect(answer.text).toContain("> Try\n> this.\n> \n> https://example.com/guide");
  expect(JSON.stringify([receipt, answer])).not.toContain("PILLS");

  expect((await anyone("POST", "/support/ticket/resolve", { token })).body.status).toBe("resolved");
  expect((await ada("POST", `${own}/replies`, { message: `Again tw_${"a".repeat(32)}` })).body).toMatchObject({
    status: "open",
    is_proven: true,
  });
  expect((await mailTo("root@example.com")).text).toContain("> Again tw_aaaaaa…\n");
  const second = (
    await staff("POST", "/admin/tickets", { email: "ada@example.com", subject: "100%", message: "Hello" })
  ).body;
  expect((await mailTo("ada@example.com")).text).toContain("> Hello");
  expect((await staff("PATCH", theirs, { status: "Closed", priority: "high" })).body).toMatchObject({
    priority: "high",
    category: "general",
  });
  expect((await mailTo("ada@example.com")).text).toContain("closed your ticket");
  expect((await anyone("POST", "/support/ticket/replies", { token, message: "x" })).status).toBe(409);

  const numbers = async (query) =>
    (await staff("GET", `/admin/tickets?${query}`)).body.data.map((row) => row.ticket_number);
  expect(await numbers("")).toEqual([number, second.ticket_number]);
  for (const query of ["status=in_progress", "search=%25"])
    expect(await numbers(query)).toEqual([second.ticket_number]);

  await sql`INSERT INTO support_replies (ticket_id, sender, message, attachments, created_at)
    SELECT ticket_id, sender, message, attachments, created_at FROM support_replies, generate_series(1, 198) WHERE message = 'Hello'`.execute(
    db,
  );
  const write = async () =>
    (await ada("POST", `/api/v1/account/tickets/${second.ticket_number}/replies`, { message: "x" })).status;
  expect([await write(), await write()]).toEqual([200, 409]);

  await sql`UPDATE mail_links SET expires_at = now() - interval '1s'`.execute(db);
  expect((await anyone("POST", "/support/ticket", { token })).body.detail).toContain("link has ended");
  expect((await http(node.url + theirs, { headers: { "X-Admin-Key": ADMIN_KEY } })).body.replies).toHaveLength(3);
});
