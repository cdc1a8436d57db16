import {
  ADMIN_KEY,
  eventually,
  http,
  ManualClock,
  testDatabase,
  testInbox,
  testMailer,
  testNode,
} from "@tickwell/testing";
import { expect, test } from "vitest";

const PASSWORD = "correct horse caf\u00e9";

async function setUp(environment = {}) {
  const { url, db } = await testDatabase();
  await db.updateTable("exchange_feeds").set({ enabled: false }).execute();
  const clock = new ManualClock();
  const node = await testNode({ DATABASE_URL: url, TRUSTED_PROXIES: "127.0.0.1", ...environment }, clock);
  const inbox = await testInbox();
  await testMailer({ url, db }, inbox.url, { clock });
  const post = (path, json, init = {}) => http(`${node.url}/api/v1/auth${path}`, { json, ...init });
  const admin = (method, path, json) =>
    http(`${node.url}/api/v1/admin${path}`, { method, json, headers: { "X-Admin-Key": ADMIN_KEY } });
  let read = 0;
  async function nextMail() {
    await eventually(() => inbox.mails().length > read);
    const mail = inbox.mails()[read++];
    const { text } = mail.body;
    return { subject: mail.subject, text, link: /set-password#token=([\w-]+)/.exec(text)?.[1] };
  }
  const me = async (token) => (await node.get("/api/v1/auth/me", token)).status;
  return { url, db, clock, node, post, admin, nextMail, me };
}

test("an email's owner registers, verifies, logs in and out, and resets and changes the password", async () => {
  const { db, clock, node, post, nextMail, me } = await setUp();
  // The password of whoever typed the email counts for nothing.
  expect((await post("/register", { username: " Ada@Example.com ", password: "a stranger's choice" })).status).toBe(
    202,
  );
  const { link } = await nextMail();
  const tooShort = await post("/verify", { token: link, password: "short" });
  expect([tooShort.status, tooShort.body.detail]).toEqual([400, "Choose a password of 8 to 200 characters."]);
  const twice = await Promise.all([1, 2].map(() => post("/verify", { token: link, password: PASSWORD })));
  expect(twice.map(({ status }) => status).sort()).toEqual([200, 404]);
  const first = twice.find(({ status }) => status === 200).body;
  expect(first).toMatchObject({ token_type: "bearer", user: { username: "ada@example.com", role: "user" } });
  const claims = JSON.parse(Buffer.from(first.access_token.split(".")[1], "base64url"));
  expect(claims).toMatchObject({ sub: first.user.id, role: "user", exp: claims.iat + first.expires_in });

  expect((await post("/login", { username: "ada@example.com", password: "a stranger's choice" })).status).toBe(401);
  const second = (await post("/login", { email: "ADA@example.com\n", password: PASSWORD.normalize("NFD") })).body;
  expect((await post("/logout", {}, { key: second.access_token })).status).toBe(204);
  const forged = first.access_token.replace(
    /\..*\./,
    `.${Buffer.from(JSON.stringify({ ...claims, role: "admin" })).toString("base64url")}.`,
  );
  expect([await me(first.access_token), await me(second.access_token), await me(forged)]).toEqual([200, 401, 401]);

  await post("/forgot-password", { username: "ada@example.com" });
  const late = await nextMail();
  clock.jump(3_600_000);
  expect((await post("/reset-password", { token: late.link, password: "a second password" })).status).toBe(404);
  await post("/register", { username: "ada@example.com" });
  const again = await nextMail();
  expect(again.text).toContain("already has a Tickwell account");
  const third = (await post("/reset-password", { token: again.link, password: "a second password" })).body;
  expect((await nextMail()).subject).toBe("Your Tickwell password was changed");
  expect([await me(first.access_token), await me(third.access_token)]).toEqual([401, 200]);

  const change = (current_password) =>
    post("/change-password", { current_password, password: "a third password" }, { key: third.access_token });
  expect((await change(PASSWORD)).status).toBe(403);
  const fourth = (await change("a second password")).body;
  expect([await me(third.access_token), await me(fourth.access_token)]).toEqual([401, 200]);
  clock.jump(fourth.expires_in * 1000);
  expect(await me(fourth.access_token)).toBe(401);

  const tables = ["users", "logins", "password_links", "mail_outbox", "audit_log"];
  const stored = JSON.stringify(await Promise.all(tables.map((name) => db.selectFrom(name).selectAll().execute())));
  for (const secret of [link, late.link, "a third password", fourth.access_token]) expect(stored).not.toContain(secret);
  expect((await node.get("/api/v1/auth/session")).body).toMatchObject({ user: null, open_registration: true });
});

test("answers and limits are the same whether or not an email has an account, and registration has a switch", async () => {
  const { db, clock, post, admin } = await setUp();
  await admin("POST", "/users", { username: "ada@example.com", password: PASSWORD });
  let address = 0;
  const fromAnywhere = () => ({ headers: { "X-Forwarded-For": `192.0.2.${++address}` } });
  const fromOne = { headers: { "X-Forwarded-For": "198.51.100.1" } };

  async function seenFor(username) {
    const answers = [await post("/login", { username, password: "a guess" }, fromOne)];
    // Nine more guesses, without the time that hashing them would take.
    await db.updateTable("account_attempts").set({ count: 10 }).where("count", "=", 1).execute();
    answers.push(await post("/login", { username, password: PASSWORD }, fromOne));
    for (const path of ["/forgot-password", "/register"])
      for (let n = 0; n < 3; n++) answers.push(await post(path, { username }, fromAnywhere()));
    return answers.map(({ status, text, headers }) => [status, text, headers.get("retry-after")]);
  }
  const known = await seenFor("ada@example.com");
  expect(known.map(([status]) => status)).toEqual([401, 429, 202, 202, 202, 202, 202, 429]);
  expect(await seenFor("nobody@example.com")).toEqual(known);
  // One address's guesses do not lock the owner out.
  expect((await post("/login", { username: "ada@example.com", password: PASSWORD }, fromAnywhere())).status).toBe(200);
  clock.jump(15 * 60_000);
  expect((await post("/login", { username: "ada@example.com", password: PASSWORD }, fromOne)).status).toBe(200);

  const statuses = [];
  for (let n = 0; n < 16; n++) statuses.push((await post("/forgot-password", { username: `${n}@example.com` })).status);
  expect(statuses.slice(-2)).toEqual([202, 429]);
  expect((await post("/register", { username: "ada" }, fromAnywhere())).body.detail).toContain("email address");
  await db.insertInto("application_parameters").values({ key: "open_registration", value: "false" }).execute();
  expect((await post("/register", { username: "new@example.com" }, fromAnywhere())).status).toBe(403);
});

test("a page gets its login as a cookie that no other site can use", async () => {
  const { node, post, admin } = await setUp({ PUBLIC_URL: "https://prices.example.com" });
  await admin("POST", "/users", { username: "ada@example.com", password: PASSWORD, role: "admin" });
  const credentials = { username: "ada@example.com", password: PASSWORD };
  expect((await post("/login", credentials)).headers.get("set-cookie")).toBeNull();
  const page = { "X-Requested-With": "tickwell" };
  const { body, headers } = await post("/login", credentials, { headers: page });
  expect(body).not.toHaveProperty("access_token");
  expect(headers.get("set-cookie")).toMatch(/; Path=\/; HttpOnly; SameSite=Strict; Secure$/);
  const Cookie = `theme=dark; ${headers.get("set-cookie").split(";")[0]}`;
  const { id } = await node.newKey();

  const statusOf = async (method, path, more) =>
    (await http(node.url + path, { method, headers: { Cookie, ...more } })).status;
  for (const [method, path, success] of [
    ["POST", "/api/v1/account/keys", 201],
    ["POST", "/admin/stress-reset", 200],
  ]) {
    expect(await statusOf(method, path, {})).toBe(403);
    expect(await statusOf(method, path, { ...page, Origin: "http://127.0.0.1:1" })).toBe(403);
    expect(await statusOf(method, path, { ...page, "Sec-Fetch-Site": "same-site" })).toBe(403);
    expect(await statusOf(method, path, { ...page, Origin: node.url })).toBe(success);
  }
  for (const path of ["stress-reset", "reload-params", "invalidate-key", "system-mode?mode=debug"])
    expect([path, await statusOf("GET", `/admin/${path}`, page)]).toEqual([path, 403]);
  expect(await statusOf("GET", "/admin/system-mode", {})).toBe(200);
  expect(await statusOf("GET", "/usage", { "X-Key-Id": id })).toBe(200);
  expect(await statusOf("GET", "/usage", { "X-Key-Id": id, "Sec-Fetch-Site": "cross-site" })).toBe(403);

  const out = await post("/logout", {}, { headers: { Cookie, ...page } });
  expect(out.headers.get("set-cookie")).toContain("tickwell_login=; Max-Age=0");
  expect(await statusOf("GET", "/api/v1/auth/me", {})).toBe(401);
});

test("an admin invites, lists, disables and promotes users, and each change ends their logins on every node", async () => {
  const { url, db, clock, node, post, admin, nextMail } = await setUp();
  const other = await testNode({ DATABASE_URL: url }, clock);
  const invited = (await admin("POST", "/users", { username: "Bo@example.com" })).body;
  expect(invited).toMatchObject({ username: "bo@example.com", role: "user", has_access: true, verified: false });
  expect((await admin("POST", "/users", { username: "bo@example.com" })).status).toBe(409);
  expect((await post("/verify", { token: (await nextMail()).link, password: PASSWORD })).status).toBe(200);

  const root = await node.newLogin({ email: "root@example.com", role: "admin" });
  const put = (id, what, json) =>
    http(`${node.url}/api/v1/admin/users/${id}/${what}`, { method: "PUT", json, key: root.token });
  for (const [what, json] of [
    ["password", { password: "set by an admin" }],
    ["role", { role: "admin" }],
    ["access", { has_access: false }],
  ]) {
    const { token } = await node.newLogin({ email: "bo@example.com", role: what === "access" ? "admin" : "user" });
    expect((await other.get("/api/v1/auth/me", token)).status).toBe(200);
    expect((await put(invited.id, what, json)).status).toBe(200);
    expect((await node.get("/api/v1/auth/me", token)).status).toBe(401);
    await eventually(async () => (await other.get("/api/v1/auth/me", token)).status === 401);
  }
  expect((await post("/login", { username: "bo@example.com", password: "set by an admin" })).status).toBe(401);
  expect((await put(root.user_id, "role", { role: "user" })).body.detail).toContain("last admin");
  expect((await put("nobody", "access", { has_access: true })).status).toBe(404);

  await node.newKey();
  const first = (await admin("GET", "/users?limit=1")).body;
  const rest = (await admin("GET", `/users?cursor=${first.next_cursor}`)).body;
  expect([...first.data, ...rest.data].map(({ email }) => email)).toEqual(["bo@example.com", "root@example.com"]);
  expect((await admin("GET", "/users?search=%25")).body.data).toEqual([]);
  const last = await db.selectFrom("audit_log").selectAll().orderBy("id", "desc").executeTakeFirst();
  expect(last).toMatchObject({ actor: "admin:root@example.com", action: "user.changed" });
});
