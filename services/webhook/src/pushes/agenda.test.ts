import { expect, test } from "vitest";
import { Agenda } from "./agenda.ts";
import { Health } from "./health.ts";

const many = (link, count) =>
  Array.from({ length: count }, (_, n) => ({ link, dueMs: count - n, health: { failures: 2, triedAtMs: count - n } }));

test("open connections never wait behind handshakes, of which a turn starts only a few", () => {
  const agenda = new Agenda([...many("closed", 900), ...many("open", 80)], 0);
  const { open, closed } = Object.groupBy(agenda.take(60), ({ link }) => link);
  expect([open.length, closed.map(({ dueMs }) => dueMs), agenda.backlogAt(60)]).toEqual([60, [1, 2, 3, 4], 56]);
  expect(agenda.take(61).map(({ dueMs }) => dueMs)).toEqual([61, 5, 6, 7, 8]);
});

test("an agenda tries four silent endpoints: those that have failed least, and then waited longest", () => {
  const blip = { link: "silent", dueMs: 0, health: { failures: 1, triedAtMs: 999 } };
  const agenda = new Agenda([...many("silent", 500), blip], 1000);
  expect([agenda.take(1000).map(({ health }) => health.triedAtMs), agenda.take(1000)]).toEqual([[999, 1, 2, 3], []]);
});

test("a link is open after any answer, closed once it has idled, and silent without one", () => {
  const health = new Health();
  const after = (status_code) => {
    health.begin(1e6);
    const during = health.linkAt(1e6);
    health.record({ status: status_code === 200 ? "delivered" : "failed", status_code }, 1e6, 3000);
    return [during, health.linkAt(1e6 + 15_000), health.linkAt(1e6 + 60_000)];
  };
  expect(health.linkAt(1e6)).toBe("closed");
  expect([after(200), after(500)]).toEqual(Array(2).fill(["silent", "open", "closed"]));
  expect(after(null)).toEqual(["silent", "silent", "silent"]);
});
