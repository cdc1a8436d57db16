// Keys, accounts, money, and what customers have asked to be sent.
import { eventually, PUBLIC_ADDRESS, subscribe, type testShop } from "@tickwell/testing";
import { HOOK_HOST, type Installation } from "./installation.ts";

type Issued = Record<"id" | "api_key", string>;
type Signing = Record<"id" | "secret", string>;

const HOOK_URL = `https://${HOOK_HOST}/tickwell`;
const BOT_TOKEN = "123456:dummy-token-of-no-telegram-bot";

export async function writeKeys({ call, node }: Installation, shop: Awaited<ReturnType<typeof testShop>>) {
  const bought = await shop.buy("webhook_enterprise", { name: "Ada Łovelace" });
  const pro = await shop.buy("pro", { email: "grace@example.com" });
  await shop.buyFor(String(pro.keyId), { type: "lrs-addon" }, { email: "grace@example.com" });
  await shop.buy("once", { email: "donor@example.com" });

  const newKey = (terms: object) =>
    call<Issued>("admin", "POST", "/admin/keys", { email: "ada@example.com", ...terms });
  const metered = await newKey({ tier: "partner", name: "Trading desk" });
  const revoked = await newKey({ tier: "pro", query_limit: 500, scope: "prices", response_format: "tbc" });
  await call("admin", "POST", `/admin/keys/${revoked.id}/revoke`);
  await call("anyone", "POST", "/api/v1/users/register", { email: "free@example.com" });
  await node.changes.refresh("keys");
  return { metered, revokedKey: revoked.api_key, buyer: { key: String(bought.receipt.api_key) } };
}

export async function writeLogin({ call }: Installation) {
  const account = { email: "ada@example.com", password: "a dummy pässword" };
  await call("admin", "POST", "/api/v1/admin/users", account);
  const { access_token } = await call<{ access_token: string }>("anyone", "POST", "/api/v1/auth/login", account);
  await call("anyone", "POST", "/api/v1/auth/forgot-password", { email: account.email });
  return { ...account, token: access_token };
}

/** Leaves one alert armed, and another that has fired and waits for its second attempt. */
export async function writeDeliveries(installation: Installation, buyer: { key: string }) {
  const { call, send, db, clock, hooks, datagrams, trade } = installation;
  const targets = { https_url: HOOK_URL, udp_host: PUBLIC_ADDRESS, udp_port: 2700, assets: ["BTC", "ETH"] };
  const pushes = await subscribe((...request) => send(buyer, ...request), targets, hooks, datagrams);
  await call(buyer, "POST", "/webhook/test");
  await call(buyer, "POST", "/stream/sessions", { assets: ["BTC"] });

  const newChannel = (json: object) =>
    call<Signing>(buyer, "POST", "/api/v1/channels", { signals: false, reminders: false, ...json });
  const webhook = await newChannel({ kind: "webhook", name: "Desk", url: HOOK_URL, reminders: true });
  const telegram = await newChannel({ kind: "telegram", bot_token: BOT_TOKEN, chat_id: "-1001234567890" });

  hooks.answer = (response, { event }) => response.writeHead(event.type === "alert.triggered" ? 503 : 200).end();
  const newAlert = (target_price: number) =>
    call<Signing>(buyer, "POST", "/api/v1/alerts", {
      ticker: "BTC",
      target_price,
      condition: "gt",
      webhook_url: HOOK_URL,
    });
  await newAlert(250_000);
  const alert = await newAlert(64_000);
  await eventually(async () => {
    clock.advance(250);
    await trade("BTC", 65_000.5);
    return db.selectFrom("webhook_outbox").select("id").where("failures", ">", 0).executeTakeFirst();
  });
  return {
    secrets: { pushes, alert: alert.secret, channel: webhook.secret, bot: BOT_TOKEN },
    channels: { webhook: webhook.id, telegram: telegram.id },
  };
}
