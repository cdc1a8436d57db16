import { consoleNode, http } from "@tickwell/testing";
import { expect, test } from "vitest";
import { MAX_PINS } from "./pins.ts";

const WELL = { type: "Water", lat: -1.29, lng: 36.82, region: "Nairobi", date: "5 March 2026" };

test("pins are checked and audited, and only the active ones are public", async () => {
  const { db, url, admin, audited } = await consoleNode();
  const add = (changes) => admin("POST", "/map-pins", { ...WELL, ...changes });
  const shown = async () => (await http(`${url}/public/map-pins`)).body.data;

  for (const [field, value] of [
    ["type", " "],
    ["lat", 90.1],
    ["lng", -181],
    ["date", "03/05/2026"],
    ["date", "2026-02-30"],
    ["date", "March 2026"],
    ["caption", "x".repeat(1001)],
    ["media_urls", ["http://example.com/a.jpg"]],
    ["media_urls", ["javascript:alert(1)"]],
    ["status", "hidden"],
  ]) {
    expect(await add({ [field]: value })).toMatchObject({
      status: 400,
      body: { detail: expect.stringContaining(field) },
    });
  }

  const { body: well } = await add({ media_urls: [" https://example.com/a.jpg", ""] });
  const { status, ...inPublic } = well;
  expect(well).toMatchObject({ date: "2026-03-05", status: "active", media_urls: ["https://example.com/a.jpg"] });
  const { body: draft } = await add({ type: " water", status: "inactive", date: "2026-04-01" });
  expect(draft.type).toBe("Water");
  expect(await shown()).toEqual([inPublic]);
  expect((await admin("GET", "/map-pins")).body.data).toEqual([draft, well]);

  await admin("PUT", `/map-pins/${draft.id}`, { ...draft, status: "active", caption: "Dug" });
  await admin("DELETE", `/map-pins/${well.id}`);
  expect(await shown()).toMatchObject([{ id: draft.id, caption: "Dug" }]);
  for (const id of [well.id, "x"]) expect((await admin("PUT", `/map-pins/${id}`, well)).status).toBe(404);
  expect((await audited()).map(({ action }) => action)).toEqual([
    "pin.added",
    "pin.added",
    "pin.changed",
    "pin.removed",
  ]);

  const rest = Array(MAX_PINS - 2).fill({ ...WELL, status: "active", date: new Date(0), media_urls: [] });
  await db.insertInto("map_pins").values(rest).execute();
  expect([(await add()).status, (await add()).status]).toEqual([201, 409]);
});
