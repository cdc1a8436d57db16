import { chromiumPath, eventually, metricOf, streamingNode, testPage } from "@tickwell/testing";
import { expect, test } from "vitest";
import { flawsOf, textUnder } from "../../test/site.ts";
import { indented } from "./indent.ts";
import { commandOf, initOf } from "./request.ts";

test("an answer is laid out with its numbers and texts untouched", () => {
  const json = '{"a":[{"b":"x,\\"{y}:"},[]],"c":{}}';
  expect(indented(json)).toBe(JSON.stringify(JSON.parse(json), null, 2));
  expect(indented('{"price":0.00000012}')).toContain(": 0.00000012");
});

test("a pasted key is cleaned, and the command holds neither it nor an open quote", () => {
  const entry = {
    method: "PUT",
    path: "/a/{id}",
    parameters: [{ name: "id", in: "path" }],
    responses: {},
    "x-access": "key",
  };
  const draft = { values: { id: "b/c" }, body: '{\n  "name": "Ada\'s"\n}' };
  expect(initOf(entry, draft, { key: ' Bearer "tw_1"\n' }).headers.get("authorization")).toBe("Bearer tw_1");
  expect(() => initOf(entry, draft, { key: "tw_1…" })).toThrow("Copy it again");
  expect(commandOf(entry, draft, "http://h").split(" \\\n  ")).toEqual([
    "curl -X PUT 'http://h/a/b%2Fc'",
    '-H "Authorization: Bearer $KEY"',
    `-d '{"name": "Ada'\\''s"}'`,
  ]);
});

test("a file goes as the body or in a form, as its route takes it", async () => {
  const entryFor = (type) => ({ method: "POST", path: "/a", responses: {}, requestBody: { content: { [type]: {} } } });
  const [csv, form] = [entryFor("text/csv"), entryFor("multipart/form-data")];
  const draft = { values: {}, file: new File(["1,2"], "a b.csv") };
  expect(await initOf(csv, draft, {}).body.text()).toBe("1,2");
  expect(await initOf(form, draft, {}).body.get("file").text()).toBe("1,2");
  expect(commandOf(csv, draft, "")).toContain("--data-binary '@a b.csv'");
  expect(commandOf(form, draft, "")).toContain("-F 'file=@a b.csv'");
});

test.skipIf(!chromiumPath)("a reader finds a route, tries it, and learns what an error means", async () => {
  const { node, key } = await streamingNode();
  const page = await testPage();
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  const answer = page.getByRole("figure", { name: "Answer", exact: true });
  const send = () => page.getByRole("button", { name: "Send request" }).click();

  await page.goto(`${node.url}/docs`);
  expect(await textUnder(page, "API reference")).toContain("X-API-Key");

  // By keyboard alone.
  await page.keyboard.press("/");
  await page.keyboard.type("get a price");
  await page.keyboard.press("Enter");
  expect(await textUnder(page, "Get a price")).toContain("cache_age_seconds");
  await page.keyboard.press("Tab");
  await page.keyboard.insertText(key);
  await page.keyboard.press("Enter");
  await answer.getByText('"price": 65000.5').waitFor();
  expect(await page.getByRole("main").innerText()).not.toContain(key);
  expect(await flawsOf(page)).toEqual([]);

  // The key is still there, and leaving the page ends the stream.
  await page.goto(`${node.url}/docs#getWs`);
  await textUnder(page, "WebSocket");
  await send();
  await answer.getByText('"price":1900').waitFor();
  await page.goBack();
  await textUnder(page, "Get a price");
  await eventually(async () => (await metricOf(node, 'streams_open{transport="websocket"}')) === 0);
  expect(errors).toEqual([]);

  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByLabel("asset", { exact: true }).fill("BTCC");
  await send();
  await page.getByText("look it up in").waitFor();
  await page.getByRole("button", { name: "Contents" }).click();
  await page.getByRole("dialog").getByRole("link", { name: "Errors" }).click();
  const explained = await textUnder(page, "Errors");
  const { components } = (await node.get("/openapi.json")).body;
  expect(components.schemas.ErrorCode.enum.filter((code) => !explained.includes(code))).toEqual([]);
  expect(await flawsOf(page)).toEqual([]);

  // With a login there is no key to paste, and a change is confirmed first.
  await page.context().addCookies([{ ...(await node.newLogin()).cookie, url: node.url }]);
  await page.goto(`${node.url}/docs/#postApiV1Alerts`);
  await page.getByLabel("Act as").waitFor();
  await page
    .getByLabel("Body")
    .fill('{"ticker":"BTC","condition":"lt","target_price":1e-7,"webhook_url":"http://127.0.0.1:9"}');
  await send();
  await page.getByRole("button", { name: "Send it" }).click();
  await answer.getByText('"target_price": 0.0000001').waitFor();
});
