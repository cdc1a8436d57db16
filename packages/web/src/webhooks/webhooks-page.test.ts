import { chromiumPath, http, httpReceiver, pricedNode, subscribe, verifies } from "@tickwell/testing";
import { expect, test } from "vitest";
import { customerPage, flawsAtBothSizes, MARKUP } from "../../test/customer.ts";

test.skipIf(!chromiumPath)("pushes and alerts are looked after from their pages", async () => {
  const { node, db, exchanges } = await pricedNode();
  const [free, paid] = [await node.newKey({ tier: "free" }), await node.newKey({ tier: "webhook_starter" })];
  const call = (method, path, json) => http(node.url + path, { method, key: paid.api_key, json });
  const receiver = await httpReceiver();
  const oldSecret = await subscribe(call, { https_url: receiver.url }, receiver);
  await db.updateTable("webhook_endpoints").set({ status: "suspended" }).execute();

  const { page, errors } = await customerPage(node, "/webhooks");
  const dialog = page.getByRole("dialog").last();
  const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();
  async function takeSecret() {
    const secret = await page.getByTestId("secret").innerText();
    await press("I have saved it");
    expect(await page.content()).not.toContain(secret);
    return secret;
  }
  await page.getByLabel("Key", { exact: true }).selectOption(free.id);
  await page.getByRole("link", { name: "Choose a webhook plan" }).waitFor();
  await page.getByLabel("Key", { exact: true }).selectOption(paid.id);

  await press("Rotate secret");
  await dialog.getByRole("switch").check();
  await press("Rotate");
  const secret = await takeSecret();
  await press("Choose assets");
  await dialog.getByRole("checkbox", { name: "PEPE" }).check();
  await press("Save");
  await page.getByText("2 of the 9").waitFor();
  receiver.answer = (response) => response.writeHead(500).end(MARKUP);
  await press("Send test");
  await page.getByRole("row", { name: "webhook.test" }).getByText(MARKUP).waitFor();
  const [tested] = receiver.ofType("webhook.test");
  expect([verifies(tested, secret), verifies(tested, oldSecret), tested.event.data.unavailable]).toEqual([
    true,
    false,
    ["PEPE"],
  ]);
  expect(await flawsAtBothSizes(page)).toEqual([]);
  await press("Resume");
  await page.getByText("Active", { exact: true }).waitFor();

  await page.getByRole("link", { name: "Alerts" }).click();
  async function create(asset, condition, price) {
    await press("New alert");
    await dialog.getByLabel("Asset").fill(asset);
    await dialog.locator("select").selectOption(condition);
    await dialog.getByLabel("Price in USD").fill(price);
    await dialog.getByLabel("Webhook URL").fill(receiver.url);
    await press("Create alert");
    return await takeSecret();
  }
  await create("pepe", "lt", "0.000000123456789");
  await press("Delete PEPE below $0.000000123456789");
  await press("Delete alert");
  await page.getByText("No alerts yet").waitFor();

  // The first attempt is refused, and asks for the next one soon.
  receiver.answer = (response) =>
    receiver.ofType("alert.triggered").length === 1
      ? response.writeHead(503, { "Retry-After": 1 }).end(MARKUP)
      : response.end();
  // Two venues, since one alone fires nothing in a node's first seconds.
  exchanges.venue("coinbase").print("BTC-USD", 65_001);
  exchanges.venue("kraken").print("BTC/USD", 65_001);
  const alertSecret = await create("bitcoin", "gt", "$1000");
  await press("Attempts of BTC above $1,000");
  await dialog.getByRole("row", { name: "#1" }).getByText(MARKUP).waitFor();
  expect(await flawsAtBothSizes(page)).toEqual([]);
  await press("Replay");
  await press("Send again");
  await dialog.getByRole("row", { name: /#3.*Delivered/ }).waitFor();
  expect(receiver.ofType("alert.triggered").map((each) => verifies(each, alertSecret))).toEqual([true, true, true]);
  expect(errors).toEqual([]);
});
