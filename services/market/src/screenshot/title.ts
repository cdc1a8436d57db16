import type { Ocr, Text } from "./ocr.ts";
import { around, heightOf, middleOf, type Picture, widthOf } from "./picture.ts";
import type { Box } from "./reading.ts";
import type { Word } from "./words.ts";

const MIN_CONFIDENCE = 90;
/** In text heights: about fifty characters. */
const MAX_LINE_WIDTH = 36;
const MAX_LINES = 3;

const PAIR = /(?:^|:)([A-Z0-9]{2,12}[-/]?(?:USDT|USDC|USD|EUR|BTC|ETH|PERP))(?:\.P)?[-·,.:+]?$/;
const TIMEFRAMES = new Set("1m 3m 5m 15m 30m 45m 1h 2h 3h 4h 6h 8h 12h 1d 3d 1w".split(" "));

export interface Title {
  symbol: string | null;
  timeframe: string | null;
}

/** From the lines that start nearest the plot's top left corner. */
export async function readTitle(
  picture: Picture,
  words: readonly Word[],
  plot: Box,
  textHeight: number,
  ocr: Ocr,
): Promise<Title> {
  const near = words.filter(
    (word) =>
      Math.abs(middleOf(word) - plot.top) < 9 * textHeight &&
      word.right > plot.left &&
      heightOf(word) > 0.8 * textHeight &&
      heightOf(word) < 3 * textHeight,
  );
  const lines: Box[] = [];
  for (const word of near.sort((a, b) => a.left - b.left)) {
    const height = heightOf(word);
    const line = lines.find(
      (line) => Math.abs(middleOf(line) - middleOf(word)) < height / 2 && word.left - line.right < 3 * height,
    );
    if (line) Object.assign(line, around([line, word]));
    else if (word.glyphs.length > 1 && word.left < plot.left + widthOf(plot) / 5)
      lines.push(around([word, { ...word }]));
  }
  const remoteness = (line: Box) => Math.abs(line.top - plot.top) + Math.abs(line.left - plot.left) / 2;
  const likeliest = lines
    .filter((line) => widthOf(line) > 4 * heightOf(line))
    .sort((a, b) => remoteness(a) - remoteness(b))
    .slice(0, MAX_LINES);
  let timeframe: string | null = null;
  for (const line of likeliest) {
    const right = Math.min(line.right, line.left + MAX_LINE_WIDTH * heightOf(line));
    const title = parseTitle(await ocr.readWords(picture, { ...line, right }));
    timeframe ??= title.timeframe;
    if (title.symbol) return { symbol: title.symbol, timeframe };
  }
  return { symbol: null, timeframe };
}

/** A timeframe counts only after a symbol or a pair's names: elsewhere it may be one of a row of buttons. */
export function parseTitle(words: readonly Text[]): Title {
  const clear = words.map(({ text, confidence }) => (confidence >= MIN_CONFIDENCE ? text : ""));
  const at = clear.findIndex((text) => PAIR.test(text));
  const after = at >= 0 ? at : clear.indexOf("/");
  const named = clear.flatMap(
    (text, index) => (after >= 0 && index > after && timeframeOf(text, index <= at + 2)) || [],
  );
  return { symbol: PAIR.exec(clear[at] ?? "")?.[1] ?? null, timeframe: named.length === 1 ? (named[0] ?? null) : null };
}

/** TradingView gives minutes as a bare number, right after the symbol. "1M" is a month. */
function timeframeOf(text: string, mayBeBare: boolean): string | undefined {
  const [, count, unit] = /^[-·]?(\d{1,3})([mhHdDwW]?)[-·,.]?$/.exec(text) ?? [];
  if (!count || !(unit || mayBeBare)) return undefined;
  const minutes = Number(count);
  const name = unit ? count + unit.toLowerCase() : minutes < 60 ? `${minutes}m` : `${minutes / 60}h`;
  return TIMEFRAMES.has(name) ? name : undefined;
}
