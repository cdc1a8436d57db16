import { ManualClock } from "@tickwell/testing";
import { expect, test } from "vitest";
import { PenaltyBox } from "./penalty-box.ts";

function setUp() {
  const [clock, sent] = [new ManualClock(), []];
  const box = new PenaltyBox({ clock, governor: { holdMs: (held) => held * 100 }, send: (reply) => sent.push(reply) });
  return { clock, sent, box };
}

test("a connection that waits for its Retry-After is always refused at once", () => {
  const { clock, sent, box } = setUp();
  const connection = {};
  box.refuse(connection, "first");
  clock.advance(1000);
  box.refuse(connection, "second");
  expect(sent).toEqual(["first", "second"]);
});

test("those that ask again sooner are kept back, longer the more there are, and a stop lets them all go", () => {
  const { clock, sent, box } = setUp();
  const connections = [{}, {}, {}];
  for (const connection of connections) box.refuse(connection, "first");
  sent.length = 0;
  for (const [place, connection] of connections.entries()) box.refuse(connection, place);
  box.refuse({}, "a stranger");
  expect(sent).toEqual(["a stranger"]);
  clock.advance(10);
  expect(sent).toEqual(["a stranger", 0]);
  box.flush();
  expect(sent).toEqual(["a stranger", 0, 1, 2]);
});

test("past 20,000 held, a refusal leaves at once", () => {
  const { sent, box } = setUp();
  const connection = {};
  for (let n = 0; n <= 20_001; n++) box.refuse(connection, n);
  expect(sent).toEqual([0, 20_001]);
});
