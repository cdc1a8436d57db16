import {
  ADMIN_KEY,
  channelServices,
  chromiumPath,
  eventually,
  http,
  httpReceiver,
  pricedNode,
  verifies,
} from "@tickwell/testing";
import { expect, test } from "vitest";
import { customerPage, flawsAtBothSizes, goByMenu, MARKUP } from "../../test/customer.ts";

/** In place of the browser's own, which would ask its maker's push service. */
function subscribeTo(given) {
  const subscription = {
    endpoint: given.endpoint,
    toJSON: () => given,
    unsubscribe: async () => localStorage.removeItem("on"),
  };
  PushManager.prototype.getSubscription = async () => (localStorage.getItem("on") ? subscription : null);
  PushManager.prototype.subscribe = async ({ applicationServerKey }) => {
    localStorage.setItem("on", applicationServerKey);
    return subscription;
  };
}

test.skipIf(!chromiumPath)(
  "a webhook and this browser become channels, and a signal arrives as a card and a notification",
  async () => {
    const { settings, push } = await channelServices();
    const { node, db, key } = await pricedNode({ BACKFILL: "off", ...settings });
    const receiver = await httpReceiver();
    const { page, errors } = await customerPage(node, "/channels");
    const context = page.context();
    const press = (name, within = page) => within.getByRole("button", { name }).click();

    await press("Add a channel");
    await page.getByLabel("URL").fill(receiver.url);
    await page.getByLabel("Name").fill(MARKUP);
    await press("Add channel");
    const secret = await page.getByTestId("secret").innerText();
    await press("I have saved it");
    const row = page.getByRole("listitem", { name: MARKUP });
    await press("Send a test", row);
    await row.getByText("The test was delivered").waitFor();
    expect(verifies(receiver.received[0], secret)).toBe(true);
    await row.getByLabel("Confidence").selectOption("SNIPER");

    const { web_push_key } = (await node.get("/api/v1/channels", key)).body;
    await page.evaluate(subscribeTo, push.subscribe(web_push_key));
    await context.grantPermissions(["notifications"]);
    await press("Turn on notifications");
    await page.getByRole("button", { name: "Turn off notifications" }).waitFor();
    expect(await page.evaluate("localStorage.on")).toBe(web_push_key);
    await page.getByLabel("Exchange").selectOption("kraken");
    await page.getByLabel("Show").selectOption("HIGH");
    await page.getByLabel("Remind me").selectOption("30");
    expect(await flawsAtBothSizes(page)).toEqual([]);

    await goByMenu(page, "Signals");
    for (const json of [
      { symbol: "BTC", price: 65_000, score: 10 },
      { symbol: "ETH", price: 1900, score: 70 },
    ])
      await http(`${node.url}/api/v1/signals`, { method: "POST", headers: { "X-Admin-Key": ADMIN_KEY }, json });
    const card = page.getByRole("article", { name: "ETH signal" });
    expect(await card.getByRole("link", { name: "Kraken" }).getAttribute("href")).toBe(
      "https://pro.kraken.com/app/trade/eth-usd",
    );
    await page.getByText("hides 1 more").waitFor();
    await press("Remind me to exit", card);
    await card.getByRole("button", { name: /Cancel .* reminder/ }).waitFor();
    const { remind_at } = await db.selectFrom("signal_reminders").selectAll().executeTakeFirstOrThrow();
    expect((remind_at - Date.now()) / 60_000).toBeCloseTo(30, 0);

    await eventually(() => push.accepted.length === 2);
    expect(receiver.received).toHaveLength(1);
    const browser = await context.newCDPSession(page);
    const registered = new Promise((resolve) =>
      browser.on(
        "ServiceWorker.workerRegistrationUpdated",
        ({ registrations }) => registrations[0] && resolve(registrations[0]),
      ),
    );
    await browser.send("ServiceWorker.enable");
    const { registrationId } = await registered;
    // The headless shell has nowhere to show one, so the test listens in on the call.
    const [worker] = context.serviceWorkers();
    await worker.evaluate(
      "self.shown = []; registration.showNotification = async (...call) => void shown.push(call); 0",
    );
    await browser.send("ServiceWorker.deliverPushMessage", {
      origin: node.url,
      registrationId,
      data: push.accepted[1].text,
    });
    await expect
      .poll(() => worker.evaluate("shown"))
      .toMatchObject([
        ["🟢 ETH: HIGH signal, score 70", { body: expect.stringContaining("Target $1922.8"), data: "/app/signals" }],
      ]);

    await press("Log out");
    await page.getByRole("heading", { name: "Log in" }).waitFor();
    expect(await db.selectFrom("channels").select("kind").execute()).toEqual([{ kind: "webhook" }]);
    expect(errors).toEqual([]);
  },
);
