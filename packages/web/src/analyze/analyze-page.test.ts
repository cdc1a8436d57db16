import { chromiumPath, eventually, httpReceiver, pricedNode, verifies } from "@tickwell/testing";
import { expect, test } from "vitest";
import { randomCandles, renderChart } from "../../../../services/market/test/charts/index.ts";
import { customerPage, flawsAtBothSizes, goByMenu, MARKUP } from "../../test/customer.ts";

test.skipIf(!chromiumPath)(
  "a chart is uploaded, shown with what was read, analysed, and sent to a webhook",
  async () => {
    const { node } = await pricedNode({ BACKFILL: "off", KEY_ENCRYPTION_SECRET: crypto.randomUUID() });
    const [receiver, model] = [await httpReceiver(), await httpReceiver()];
    model.answer = (response) =>
      response.end(JSON.stringify({ choices: [{ message: { content: "<b>Buyers</b> lead." } }] }));
    const { page, errors } = await customerPage(node, "/admin/models", { role: "admin" });
    const press = (name) => page.getByRole("button", { name, exact: true }).click();

    await press("Add model");
    for (const [label, value] of Object.entries({ Name: "words", Model: "m", URL: model.url }))
      await page.getByLabel(label, { exact: true }).fill(value);
    await press("Save model");
    await press("Test words");
    await page.getByText("words answered a bullish sample with: <b>Buyers</b> lead.").waitFor();

    await goByMenu(page, "Channels");
    await press("Add a channel");
    await page.getByLabel("URL").fill(receiver.url);
    await page.getByLabel("Name").fill(MARKUP);
    await press("Add channel");
    const secret = await page.getByTestId("secret").innerText();
    await press("I have saved it");

    await goByMenu(page, "Chart analysis");
    const upload = (buffer) =>
      page.getByLabel("Choose, drop or paste").setInputFiles({ name: "chart.png", mimeType: "image/png", buffer });
    const candles = randomCandles(3, 70);
    await upload(await renderChart(candles));
    const overlay = page.getByRole("img", { name: "The candles and prices that were read" });
    expect((await overlay.locator("path").first().getAttribute("d")).match(/z/g)).toHaveLength(70);
    const lastPrice = Number((await overlay.locator("text").last().textContent()).replaceAll(",", ""));
    expect(lastPrice / candles.at(-1).close).toBeCloseTo(1, 3);
    const opacity = () =>
      page.locator("canvas").evaluate((canvas) => canvas.getContext("2d").getImageData(5, 5, 1, 1).data[3]);
    await expect.poll(opacity).toBe(255);
    await page.getByText("In the words of the model words: <b>Buyers</b> lead.").waitFor();
    const reasons = await page.getByRole("list", { name: "Reasons" }).getByRole("listitem").allInnerTexts();
    expect(await flawsAtBothSizes(page)).toEqual([]);

    await press("Send to channel");
    await page.getByLabel("Send analyses to").selectOption({ label: MARKUP });
    await press("Test");
    await page.getByText("The test was delivered.").waitFor();
    await press("Save settings");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await press("Send to channel");
    await eventually(() => receiver.received.length === 2);
    expect(verifies(receiver.received[1], secret)).toBe(true);
    expect(JSON.parse(receiver.received[1].body)).toMatchObject({
      type: "analysis.created",
      data: { mode: "screenshot", price: lastPrice, explanation: reasons.join("\n") },
    });

    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await press("Copy as text");
    await expect.poll(() => page.evaluate("navigator.clipboard.readText()")).toContain(reasons[0]);

    await page.getByLabel("Exchange").selectOption("kraken");
    await press("Analyse the market");
    await press("Open BTC 1h on kraken");
    await page.getByRole("dialog").getByText("Bias on 4h").waitFor();
    await page.keyboard.press("Escape");
    expect(errors).toEqual([]);
    await upload(Buffer.from("not a picture"));
    await page
      .getByRole("alert")
      .getByText(/PNG, JPEG/)
      .waitFor();
  },
);
