import { join } from "node:path";
import { stackOf, testDatabase, tickwell } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { examplesOf } from "./examples.ts";
import { PAGES, pageOf } from "./pages.ts";
import { Reader } from "./reader.ts";
import { SCENES } from "./scenes.ts";
import { makeTerminal } from "./terminal.ts";

/** Much of a page's time is spent waiting for a push or a mail. */
const PAGES_AT_ONCE = 4;

const withExamples = (page) => ({ path: page.path, examples: examplesOf(page) });

/** Returns the first thing that goes wrong, since later examples build on earlier ones. */
async function followPage(reader, { path, examples }) {
  await using _reading = reader;
  const steps = new Map(Object.entries(SCENES[path] ?? {}));
  for (const example of examples.filter(({ notRun }) => !notRun)) {
    try {
      for (const [cue, step] of steps) if (example.text.includes(cue) && steps.delete(cue)) await step(reader, example);
      await reader.follow(example);
    } catch (error) {
      return `${path}: ${example.text}\n${error.message}`;
    }
  }
  return steps.size > 0 ? `${path}: no example has "${[...steps.keys()]}", which its scene waits for` : undefined;
}

test("every example runs as it is written, unless a marker says why not", { timeout: 180_000 }, async ({
  annotate,
}) => {
  const { home, env } = await makeTerminal();
  const settings = { DATABASE_URL: (await testDatabase()).url, MARKET_WORKER_PRIORITY: "normal" };
  const stack = await stackOf(
    tickwell(["start", "--port", "0"], { cwd: home, env: settings }),
    join(home, ".tickwell"),
  );

  const pages = PAGES.filter(({ path }) => path === "README.md" || path.includes("/")).map(withExamples);
  // Webhooks wait the longest, and are last in the alphabet.
  const waiting = pages.filter(({ path, examples }) => examples.length > 0 || path in SCENES).reverse();
  const failures = [];
  const lane = async () => {
    for (let page = waiting.shift(); page; page = waiting.shift()) {
      const reader = new Reader(stack, home, { ...env, URL: stack.url, ADMIN_KEY: stack.admin_key });
      const { api_key } = await reader.call("POST", "/admin/keys", {
        email: "reader@example.com",
        tier: "webhook_partner",
      });
      Object.assign(reader.env, { KEY: api_key, TICKWELL_KEY: api_key });
      reader.fills.set("tw_…", api_key).set("$PUBLIC_URL", stack.url);
      reader.replies.length = 0;
      failures.push(await followPage(reader, page));
    }
  };
  await Promise.all(Array.from({ length: PAGES_AT_ONCE }, lane));
  expect(failures.filter(Boolean).join("\n\n")).toBe("");

  const { run = [], marked = [] } = Object.groupBy(
    pages.flatMap(({ examples }) => examples),
    (each) => (each.notRun ? "marked" : "run"),
  );
  expect(run.length).toBeGreaterThan(marked.length);
  await annotate(`${run.length} examples ran, and ${marked.length} are marked`);
});

describe("a new page", () => {
  const fenced = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;
  async function follow(markdown) {
    const { home, env } = await makeTerminal();
    const reader = new Reader({ url: "http://127.0.0.1:1", udp_port: 1 }, home, env);
    return followPage(reader, withExamples(pageOf("docs/new.md", markdown)));
  }

  test.each([
    ["a command fails", fenced("sh", "true\nfalse |\n  cat"), /exited with 1/],
    ["a variable is never set", fenced("sh", 'echo "$SECRET"'), /SECRET: unbound/],
    ["a snippet throws", fenced("ts", "const n: number = missing;"), /missing is not defined/],
    [
      "a shown field is not real",
      fenced("console", `$ echo '{"a":[{"b":1}]}'\n{"a":[{"b":2,"c":3,…}]}`),
      /no \.a\[\]\.c:/,
    ],
    ["a program is not known", fenced("sh", "sleep 0"), /sleep: command not found/],
    ["an address is not the test's", fenced("sh", "echo http://127.0.0.1:2/"), /not the test's own/],
    ["a language is not known", fenced("go", "package main"), /Nothing runs a "go" block/],
    ["a marker has no reason", `<!-- not run -->\n${fenced("sh", "false")}`, /exited with 1/],
    ["a marker is for another command", `<!-- not run (exit): why -->\n${fenced("sh", "exit 2\nfalse")}`, /with 1/],
  ])("fails if %s", async (_name, markdown, message) => {
    expect(await follow(markdown)).toMatch(message);
  });

  test("passes with a marker, which covers one block", async () => {
    const marked = `<!-- not run: needs Docker -->\n${fenced("sh", "false")}`;
    expect([await follow(marked), await follow(marked + fenced("sh", "false"))]).toEqual([
      undefined,
      expect.any(String),
    ]);
  });
});
