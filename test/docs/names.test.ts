import { globSync } from "node:fs";
import { ROOT } from "@tickwell/testing";
import { expect, test } from "vitest";
import { program } from "../../packages/cli/src/program.ts";
import { SETTINGS } from "../../packages/core/src/config/index.ts";
import { examplesOf } from "./examples.ts";
import { PAGES, pageOf, read, spansOf } from "./pages.ts";

const { paths: ROUTES } = JSON.parse(read("services/console/src/reference/openapi.json"));
const readAll = (...patterns) => globSync(patterns, { cwd: ROOT }).map(read).join("\n");
const APP_PAGES = readAll("packages/web/src/shell/pages/*.ts").match(/(?<=path: ")[^"*]+/g);
/** What the OpenAPI document leaves out: the ops port, the reference itself, and second names. */
const OTHER_ROUTES = {
  get: [
    "/metrics",
    "/live",
    "/ready",
    "/docs",
    "/openapi.json",
    "/ws/market-data",
    ...APP_PAGES.map((path) => `/app${path}`),
  ],
  post: ["/newsletter/{id}/translate"],
};
/** Pages about other servers' routes or other programs' flags, and single names that only look like ours. */
const FOREIGN = {
  routes: ["simulator", "stripe-stand-in", "exchanges"].map((name) => `docs/${name}.md`),
  flags: ["deploy-aws", "runbook-aws", "benchmarks"].map((name) => `docs/${name}.md`),
  names: [
    ...[
      "/etc/hosts",
      "/var/tmp",
      "/usr/lib/postgresql/17/bin",
      "/coins/markets",
      "GET /store",
      "GET /api/v3",
      "GET ohlcv",
    ],
    ...["--ignore-scripts", "--global", "--prefix", "THAT_ADDRESS", "NODE_FUNCTION_ALLOW_BUILTIN"],
  ],
};

const CODE_WORDS = new Set(
  readAll(
    ...[
      "{lambdas,packages,services}/*/src/**/*.ts",
      "infra/src/**/*.ts",
      "{k6,scripts}/*.?s",
      "test/{fuzz,support}/*.ts",
    ],
    ...["vitest.config.ts", ".env.example", "docker-compose.yml", ".ci/run"],
  ).match(/\b[A-Z]+(_[A-Z]+)+\b/g),
);

const commandsOf = (page) => examplesOf(page).flatMap(({ kind, text }) => (kind === "sh" ? [text] : []));
const flagsOf = (command) => ["--help", ...command.options.map(({ long }) => long)];
const everyFlag = (command) => [...flagsOf(command), ...command.commands.flatMap(everyFlag)];

function unknownCommands(page) {
  const lines = [...spansOf(page), ...commandsOf(page)].flatMap((text) => {
    const plain = text.replace(/^npm start --/, "tickwell start").replace(/^.*--no-deps (console|writer)/, "tickwell");
    return /(?<=^|npx |^docker run .* )tickwell ([^#|]+)/.exec(plain)?.[1].trim() ?? [];
  });
  return lines.filter((line) => {
    const words = line.split(/\s+/);
    let command = program;
    while (command?.commands.length > 0 && /^\w/.test(words[0] ?? "")) {
      const word = words.shift();
      command = command.commands.find((each) => each.name() === word);
    }
    return !command || words.some((word) => word.startsWith("--") && !flagsOf(command).includes(word.split("=")[0]));
  });
}

function unknownFlags(page) {
  if (FOREIGN.flags.includes(page.path)) return [];
  return spansOf(page)
    .flatMap((span) => /^--[\w-]+/.exec(span) ?? [])
    .filter((flag) => !everyFlag(program).includes(flag));
}

/** A page may leave out the start that a table's routes share. Without a method, it may also name only a start. */
function unknownRoutes(page) {
  if (FOREIGN.routes.includes(page.path)) return [];
  const others = Object.entries(OTHER_ROUTES).flatMap(([method, paths]) =>
    paths.map((path) => [path, { [method]: {} }]),
  );
  const routes = [...Object.entries(ROUTES), ...others];
  const partsOf = (path) => path.split("/").filter((part) => !["", "*"].includes(part));
  const fits = (real, named) =>
    real === named || (real && named === "…") || (real?.startsWith("{") && /^[{:<A-Z]/.test(named));

  return spansOf(page).filter((span) => {
    const [, method, path, body = ""] =
      /^(?:(GET|POST|PUT|PATCH|DELETE) |(?=\/\w))([^\s?]+)\S*(?: (\{.*))?$/.exec(span) ?? [];
    if (!path) return false;
    const named = partsOf(path.replace(/^…/, ""));
    return !routes.some(([route, operations]) => {
      const real = partsOf(route);
      const isAt = (index) => named.every((part, n) => fits(real[index + n], part));
      if (!method) return real.some((_, index) => isAt(index));
      const operation = JSON.stringify(operations[method.toLowerCase()]);
      return (
        operation &&
        isAt(real.length - named.length) &&
        (body.match(/"\w+"/g) ?? []).every((field) => operation.includes(field))
      );
    });
  });
}

/** Ours are declared. Any other, such as Compose's or the AWS SDK's, must at least occur in the code. */
function unknownSettings(page) {
  const names = [...spansOf(page), ...commandsOf(page)].flatMap(
    (text) => text.match(/(?<![\w$])[A-Z]+(_[A-Z]+)+\b/g) ?? [],
  );
  return [...new Set(names)].filter((name) => !(name in SETTINGS) && !CODE_WORDS.has(name));
}

test.each([
  [
    "command",
    unknownCommands,
    "`tickwell keys list` `tickwell keys lsit` `npx tickwell start --prot 1`",
    ["keys lsit", "start --prot 1"],
  ],
  ["flag", unknownFlags, "`--market sim` `--markte sim`", ["--markte"]],
  [
    "route",
    unknownRoutes,
    '`GET ohlcv/{symbol}` `PUT /price` `/app/none` `POST /prices {"coins"}`',
    ["PUT /price", "/app/none", 'POST /prices {"coins"}'],
  ],
  ["setting", unknownSettings, "`VALKEY_URL=x` `VALKEY_URI`", ["VALKEY_URI"]],
])("every %s that the docs name exists", (_kind, unknownIn, sample, wrong) => {
  expect(unknownIn(pageOf("docs/new.md", sample))).toEqual(wrong);
  const unknown = (page) => unknownIn(page).filter((name) => !FOREIGN.names.includes(name));
  expect(PAGES.flatMap((page) => unknown(page).map((name) => `${page.path}: ${name}`))).toEqual([]);
});
