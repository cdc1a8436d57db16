import { readFile } from "node:fs/promises";
import { eventually, pricedNode, testPage, testQueue, testWriter } from "@tickwell/testing";
import { expect, test } from "vitest";
import { consoleErrorsOf, customerPage, flawsAtBothSizes, goByMenu, MARKUP } from "../../test/customer.ts";
import { flawsOf } from "../../test/site.ts";

test("a visitor sees the map, asks for a demo and uses a key, and the operator sees all of it", async () => {
  const queue = await testQueue();
  const { node, url, db } = await pricedNode({ USAGE_QUEUE_URL: queue.url });
  testWriter(queue.url, url);
  const { page: admin, errors } = await customerPage(node, "/admin/impact", {
    email: "root@example.com",
    role: "admin",
  });

  // The middle of the map is where the equator meets the prime meridian.
  await admin.getByRole("region", { name: "Map." }).click();
  const coordinates = admin.getByLabel("Coordinates");
  for (const degrees of (await coordinates.inputValue()).split(",")) expect(Math.abs(degrees)).toBeLessThan(1);
  await coordinates.fill("1°17′32″S 36°49′19″E");
  await admin.getByRole("textbox", { name: "Region" }).fill("Nairobi");
  await admin.getByLabel("Type").fill("Trees");
  await admin.getByLabel("Caption").fill(MARKUP);
  await admin.getByLabel("Media links").fill("https://photos.example/trees");
  await admin.getByRole("button", { name: "Add pin" }).click();
  await admin.getByRole("cell", { name: "-1.2922, 36.8219" }).waitFor();

  const page = await testPage();
  const [visitorErrors, requests] = [consoleErrorsOf(page), []];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${node.url}/app/?token=secret`, { referer: "http://news.example/item?id=7" });
  await page.getByRole("link", { name: "Get a free key" }).click();
  await page.getByLabel("Email").fill("grace@example.com");
  await page.getByRole("button", { name: "Create my key" }).click();
  expect((await node.get("/price?asset=BTC", await page.getByTestId("api-key").innerText())).status).toBe(200);

  expect(requests.join()).not.toContain("world-map");
  await page.getByRole("link", { name: "Impact" }).click();
  await page.getByRole("button", { name: "Trees, Nairobi" }).press("Enter");
  expect(requests.join()).toContain("world-map");
  const pins = page.getByRole("region", { name: "Pins", exact: true });
  await pins.getByText("1 pin here").waitFor();
  expect(await pins.innerText()).toContain(MARKUP);
  expect(await pins.getByRole("link").getAttribute("href")).toBe("https://photos.example/trees");
  expect(await flawsAtBothSizes(page)).toEqual([]);

  // A pinch that starts with one finger on a marker. The map shows half as much, and the marker stays between the fingers.
  const [map, marker] = [
    page.getByRole("region", { name: "Map." }),
    page.getByRole("button", { name: "Trees, Nairobi" }),
  ];
  const shownWidth = async () => Number((await map.locator("> svg").getAttribute("viewBox")).split(" ")[2]);
  await map.press("ArrowLeft");
  const [width, { x, y }] = [await shownWidth(), await marker.boundingBox()];
  const touch = await page.context().newCDPSession(page);
  for (const [type, reach] of [["touchStart", 12], ["touchMove", 24], ["touchEnd"]]) {
    const touchPoints = reach ? [-1, 1].map((side) => ({ x: x + 16 + side * reach, y: y + 16 })) : [];
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
  await expect.poll(shownWidth).toBeCloseTo(width / 2);
  expect(Math.abs((await marker.boundingBox()).x - x)).toBeLessThan(2);
  expect([...visitorErrors, ...requests.filter((each) => !each.startsWith(node.url))]).toEqual([]);

  await page.getByRole("link", { name: "Ask for a demo" }).click();
  await page.getByLabel("Name").fill("=Gráce");
  await page.getByLabel("Email").fill("grace@gmail");
  await page.getByLabel("Use case").fill(MARKUP);
  await page.getByRole("button", { name: "Send my request" }).click();
  await page.getByText(/^Email needs .* a whole domain/).waitFor();
  await page.getByLabel("Email").fill("grace@example.com");
  await page.getByRole("button", { name: "Send my request" }).click();
  await page.getByRole("heading", { name: "We have your request" }).waitFor();
  await page.goto(`${node.url}/app/support/TW-10423`);

  const shy = await testPage();
  const beacons = [];
  shy.on("request", (request) => request.url().includes("/public/visits") && beacons.push(request));
  await shy.addInitScript("navigator.globalPrivacyControl = true");
  await shy.goto(`${node.url}/app/`);
  await shy.getByRole("link", { name: "Ask for a demo" }).click();
  await shy.getByLabel("Use case").waitFor();
  expect([beacons, await shy.evaluate("localStorage.length + sessionStorage.length")]).toEqual([[], 0]);

  const many = Array.from({ length: 60 }, (_, n) => ({ region: `Place ${n}`, type: "Wells", lat: n, lng: n }));
  const rest = { date: new Date(0), status: "active", media_urls: [] };
  await db
    .insertInto("map_pins")
    .values(many.map((pin) => ({ ...pin, ...rest })))
    .execute();
  await admin.reload();
  await admin.getByText("25 of 61 shown").waitFor();
  await admin.getByText("Show more").click();
  await expect.poll(() => admin.locator("tbody tr").count()).toBe(50);
  await admin.getByLabel("Search pins").fill(" place 59");
  await expect.poll(() => admin.locator("tbody tr").count()).toBe(1);

  await goByMenu(admin, "Leads");
  expect(await admin.getByRole("table").innerText()).toContain(MARKUP);
  const download = admin.waitForEvent("download");
  await admin.getByRole("button", { name: "Export CSV" }).click();
  expect(await readFile(await (await download).path(), "utf8")).toMatch(/^\ufeffcreated_at.*\n.*,'=Gráce,grace@/);

  const paths = async () =>
    (await db.selectFrom("page_views").select("page_path").execute()).map((row) => row.page_path);
  await eventually(async () => (await paths()).includes("/support/:number"));
  await eventually(() => db.selectFrom("key_usage").selectAll().executeTakeFirst());
  expect((await paths()).join()).not.toMatch(/admin|secret|10423/);
  await goByMenu(admin, "Site analytics");
  const textOf = async (name) =>
    (await admin.getByRole("list", { name, exact: true }).innerText()).replace(/\s+/g, " ");
  expect(await textOf("Funnel")).toBe(
    "Saw the pricing page 1 Chose a plan 1 100.0% Got a key 1 100.0% Made a first request 1 100.0%",
  );
  expect(await textOf("Referrers")).toBe("news.example 1 100.0%");
  expect(await textOf("Events")).toMatch(/Demo requested 1 .* Key issued 1 .* Plan chosen: free 1/);
  expect([...(await flawsOf(admin)), ...errors]).toEqual([]);
});
