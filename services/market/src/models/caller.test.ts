import { httpReceiver, ManualClock, silentLog } from "@tickwell/testing";
import { expect, test } from "vitest";
import { ModelCaller, PAUSE_MS } from "./caller.ts";
import { sampleFor } from "./samples.ts";

const chat = (content, finish_reason = "stop") => ({
  choices: [{ index: 0, message: { role: "assistant", content }, finish_reason }],
});
const labels = (scores) => Object.entries(scores).map(([label, score]) => ({ label, score }));
const NEWS = { symbol: "BTC", headlines: ["Up", "Down"] };
const FACTS = "Entry: 64,990.5. RSI is 61.";

async function setUp() {
  const [clock, server] = [new ManualClock(), await httpReceiver()];
  const caller = new ModelCaller({ clock, log: silentLog });
  const model = (api, task) => ({
    name: "m",
    api,
    task,
    url: server.url,
    model: "x",
    token: "t0ken",
    timeout_ms: 5000,
    weight: 0.2,
  });
  function ask(api, task, input, answer) {
    server.answer = typeof answer === "function" ? answer : (response) => response.end(JSON.stringify(answer));
    return caller.ask(model(api, task), input);
  }
  return { clock, server, caller, model, ask, sent: () => JSON.parse(server.received.at(-1).body) };
}

test("Hugging Face's tasks are asked in their own shapes", async () => {
  const { ask, sent, server } = await setUp();
  const score = async (...all) => (await ask("huggingface", ...all)).score;
  const picture = await sampleFor("vision");
  expect(await score("vision", picture, labels({ Bullish_trend: 0.7, bearish: 0.2, cat: 0.1 }))).toBe(0.5);
  expect([sent(), server.received[0].headers.authorization]).toEqual([
    { inputs: picture.toString("base64") },
    "Bearer t0ken",
  ]);

  const both = [labels({ Positive: 0.9, Neutral: 0.1 }), labels({ Negative: 0.5, Positive: 0.2, Neutral: 0.3 })];
  expect(await score("sentiment", NEWS, both)).toBe(0.3);
  expect(sent()).toEqual({ inputs: ["Up", "Down"] });
  const bestOfEach = labels({ positive: 0.9, negative: 0.5 });
  expect([await score("sentiment", NEWS, bestOfEach), await score("sentiment", NEWS, [bestOfEach])]).toEqual([
    0.2, 0.2,
  ]);

  expect(await score("forecast", { closes: [9, 10], range: 2 }, { predictions: [{ mean: [10, 9] }] })).toBe(-0.25);
  expect(sent()).toEqual({ inputs: [{ target: [9, 10] }], parameters: { prediction_length: 12 } });
  expect((await ask("huggingface", "explanation", FACTS, [{ generated_text: " Buyers\nlead. " }])).text).toBe(
    "Buyers lead.",
  );
});

test("a chat model's score is found however it is wrapped", async () => {
  const { ask, sent, server } = await setUp();
  for (const content of [
    '{"score":-0.4}',
    'Sure!\n```json\n{ "score": "-0.40" }\n```',
    '<think>{"score":1}?</think>{"score":-0.4}',
    [
      { type: "thinking", thinking: [{ type: "text", text: '{"score":1}?' }] },
      { type: "text", text: '{"score":-0.4}' },
    ],
  ]) {
    expect((await ask("openai", "sentiment", NEWS, chat(content))).score).toBe(-0.4);
  }
  await ask("openai", "vision", await sampleFor("vision"), chat('{"score":1}'));
  expect([server.received[0].path, sent().model]).toEqual(["/hook/chat/completions", "x"]);
  expect(sent().messages[1].content[0].image_url.url).toMatch(/^data:image\/png;base64,iVBOR/);
});

test("wording may repeat the computed numbers, and bring none of its own", async () => {
  const { ask } = await setUp();
  const reword = (text) => ask("openai", "explanation", FACTS, chat(text));
  expect(await reword("Enter at 64990.5, with RSI at 61.")).toMatchObject({
    text: expect.stringContaining("64990.5"),
    failure: null,
  });
  for (const text of ["Aim for 70,000.", "Aim for ７００００.", "Aim for 61k.", "Aim for seventy thousand."]) {
    expect(await reword(text)).toMatchObject({ text: null, failure: "its wording has a number that was not computed" });
  }
});

test.each([
  ["openai", "forecast", chat('{"score":7}'), "no score from -1 to 1"],
  ["openai", "forecast", chat(null), "no message"],
  ["openai", "forecast", null, "no message"],
  ["openai", "forecast", chat('<think>Perhaps {"score":1}, but'), "still thinking"],
  ["openai", "forecast", chat('Perhaps {"score":1}, but', "length"), "cut off"],
  ["openai", "explanation", chat("The trend is", "content_filter"), "cut off"],
  ["openai", "explanation", chat("a".repeat(1501)), "over 1500 characters"],
  ["huggingface", "vision", labels({ LABEL_0: 1 }), "none of its labels"],
  ["huggingface", "sentiment", { error: "x" }, "not the list"],
  ["huggingface", "forecast", { predictions: [{ mean: ["1"] }] }, "not a list of numbers"],
  ["huggingface", "forecast", (response) => response.writeHead(503).end('{"error":"loading"}'), "HTTP 503"],
  ["huggingface", "forecast", (response) => response.writeHead(307, { Location: "/other" }).end(), "HTTP 307"],
  ["huggingface", "forecast", (response) => response.end("<html>"), "not JSON"],
  ["huggingface", "forecast", (response) => response.end(" ".repeat(300_000)), "at most 256 KB"],
  ["huggingface", "forecast", (response) => response.destroy(), "could not be reached"],
])("a bad answer (%s, %s, %#) adds nothing, and names its cause", async (api, task, answer, cause) => {
  const { ask, server } = await setUp();
  const input = task === "vision" ? Buffer.from("x") : await sampleFor(task);
  expect(await ask(api, task, input, answer)).toMatchObject({
    score: null,
    text: null,
    failure: expect.stringContaining(cause),
  });
  expect(server.received).toHaveLength(1);
});

test("one that hangs costs its time limit once, and is then left alone for a while", async () => {
  const { caller, model, server, clock } = await setUp();
  const askAll = async () =>
    (await caller.askAll([model("openai", "sentiment"), model("openai", "vision")], { sentiment: NEWS })).map(
      ({ failure, score }) => failure ?? score,
    );
  server.answer = (response) => {
    response.write("{");
    clock.advance(5000);
  };
  expect(await askAll()).toEqual(["it did not answer within 5000 ms"]);
  server.answer = (response) => response.end(JSON.stringify(chat('{"score":1}')));
  expect(await askAll()).toEqual(["it did not answer within 5000 ms, a moment ago"]);
  const changed = { ...model("openai", "sentiment"), timeout_ms: 9000 };
  expect(await caller.askAll([changed], { sentiment: NEWS })).toMatchObject([{ score: 1 }]);
  clock.advance(PAUSE_MS);
  expect(await askAll()).toEqual([1]);

  server.answer = (response) => response.writeHead(413).end();
  expect([await askAll(), await askAll()].flat()).toEqual(Array(2).fill("it answered HTTP 413"));

  server.answer = (response) => response.writeHead(429, { "Retry-After": "90" }).end();
  await askAll();
  clock.advance(89_000);
  expect(await askAll()).toEqual(["it answered HTTP 429, a moment ago"]);
  clock.advance(1000);
  expect(await askAll()).toEqual(["it answered HTTP 429"]);
});
