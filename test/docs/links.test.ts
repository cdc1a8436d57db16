import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "@tickwell/testing";
import Slugger from "github-slugger";
import { expect, test } from "vitest";
import { PAGES, pageOf } from "./pages.ts";

function anchorsOf({ tokens }) {
  const slugger = new Slugger();
  return tokens.filter(({ type }) => type === "heading").map(({ text }) => slugger.slug(text));
}

function linksOf({ path, tokens }) {
  return tokens
    .filter(({ type, href }) => ["link", "image"].includes(type) && !/^\w+:/.test(href))
    .map(({ href }) => {
      const [file, anchor] = decodeURI(href).split("#");
      return { href, anchor, target: file ? join(dirname(path), file) : path };
    });
}

function brokenLinks(page) {
  return linksOf(page)
    .filter(({ target, anchor }) => {
      if (anchor === undefined) return !existsSync(join(ROOT, target));
      const linked = [page, ...PAGES].find(({ path }) => path === target);
      return !linked || !anchorsOf(linked).includes(anchor);
    })
    .map(({ href }) => `${page.path}: ${href}`);
}

test("every relative link leads to a file, and to a heading that it has", () => {
  expect(PAGES.flatMap(brokenLinks)).toEqual([]);
});

test("the README links to every page of the docs", () => {
  const linked = linksOf(PAGES.find(({ path }) => path === "README.md")).map(({ target }) => target);
  expect(PAGES.map(({ path }) => path).filter((path) => path.startsWith("docs/") && !linked.includes(path))).toEqual(
    [],
  );
});

test("a missing file, picture or heading is found, also in a table", () => {
  const text = "# `A` b\n[ok](#a-b) [ok](api.md#udp) [x](#c) ![x](no.png)\n\n| a |\n|---|\n| [x](api.md#tcp) |";
  expect(brokenLinks(pageOf("docs/new.md", text))).toEqual(
    ["#c", "no.png", "api.md#tcp"].map((href) => `docs/new.md: ${href}`),
  );
});
