import assert from "node:assert/strict";
import * as fc from "fast-check";
import { damaged, property, REFUSED, stretched } from "../../../../test/fuzz/kit.ts";
import { AssetNames } from "./asset-names.ts";

const TYPINGS = [
  (text) => text,
  (text) => text.toLowerCase(),
  (text) => ` ${text.toUpperCase()}\u00a0`,
  (text) => `\uFEFF“${text}”`,
  (text) => `$${text.replaceAll("-", "–")}`,
  (text) => text.replaceAll(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0)),
];
const lettersOf = (text) =>
  text
    .normalize("NFKC")
    .toUpperCase()
    .replaceAll(/[^\p{L}\p{N}]/gu, "");

export async function properties(db) {
  const assets = await db.selectFrom("assets").selectAll().orderBy("display_order").execute();
  const names = new AssetNames(assets);
  const spellingsOf = ({ asset, name, coingecko_id, aliases }) => [asset, name, coingecko_id ?? name, ...aliases];
  const known = new Map(assets.map((row) => [row.asset, spellingsOf(row).map(lettersOf)]));

  const asset = fc.noBias(fc.constantFrom(...assets));
  const spelt = asset.chain((row) => fc.tuple(fc.constant(row.asset), fc.constantFrom(...spellingsOf(row))));
  const typing = fc.constantFrom(...TYPINGS);
  const joint = fc.constantFrom("-", "/", "_", ":", " ", " / ");
  const dollars = fc.option(fc.tuple(joint, fc.constantFrom("USD", "USDT")).map((parts) => parts.join("")));
  const typed = fc.tuple(spelt, dollars, typing).map(([[ticker, text], quote, type]) => ({
    ticker,
    plain: text + (quote ?? ""),
    text: type(text + (quote ?? "")),
  }));
  const texts = typed.map(({ text }) => text);
  const otherQuote = fc.oneof(
    fc.constantFrom("BTC", "ETH", "EUR", "USDC"),
    asset.map((row) => row.asset).filter((ticker) => ticker !== "USDT"),
  );

  return {
    "each spelling of an asset, alone or against dollars, is that asset, unless it spells another too": property(
      1000,
      typed,
      ({ ticker, plain, text }) => {
        const found = names.resolve(text);
        const exactly = assets.find((row) =>
          spellingsOf(row).some((each) => each.toLowerCase() === plain.toLowerCase()),
        );
        const other = assets.find((row) => row.asset !== ticker && known.get(row.asset).includes(lettersOf(text)));
        if (exactly || !other || typeof found === "string") assert.equal(found, exactly?.asset ?? ticker);
        else assert.match(found.detail, new RegExp(`could be ${ticker} or ${other.asset}`));
      },
    ),

    "a pair with another quote never gets a dollar price": property(
      1000,
      fc.tuple(asset, fc.oneof(joint, fc.constant("")), otherQuote, typing),
      ([base, between, quote, type]) => {
        const text = base.asset + between + quote;
        const found = names.resolve(type(text));
        // Glued together, two tickers spell a third, which an exchange may have. So may a name with a space in it.
        const isThird = between === "" && (found === text || `${found}USD` === text);
        const isName = !between.includes("/") && known.get(found)?.includes(lettersOf(text));
        assert(typeof found !== "string" || isThird || isName, `${text} is taken for ${found}`);
      },
    ),

    "a damaged name is refused, or has the very letters of the asset that it is taken for": property(
      1000,
      fc.oneof({ weight: 30, arbitrary: damaged(texts, [..."ABCSTUW1-/ (", "USD"]) }, stretched(texts, " '-A", 16_000)),
      (text) => {
        const found = names.resolve(text);
        if (typeof found !== "string") {
          if (found.code === "unknown_asset") assert(names.suggest(text).every((ticker) => known.has(ticker)));
          else assert.equal(found.code, "invalid_request");
          return REFUSED;
        }
        assert.match(found, /^[A-Z0-9]{1,20}$/);
        const fits = (letters) => ["", "USD", "USDT"].some((quote) => letters + quote === lettersOf(text));
        assert((known.get(found) ?? [found]).some(fits), `it is taken for ${found}`);
      },
    ),
  };
}
