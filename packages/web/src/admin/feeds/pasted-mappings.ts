import type { Mapping } from "./queries.ts";

/** Lines of an asset, its symbol and perhaps its REST symbol, as typed or as copied from a spreadsheet. */
export function readMappings(text: string): Mapping[] {
  const mappings = new Map<string, Mapping>();
  for (const [place, line] of text.split(/\r\n?|\n/).entries()) {
    const cells = line
      .replace(/[\s,;]+$/, "")
      .trim()
      .split(/[,;\t]/.test(line) ? /[,;\t]/ : /\s+/);
    const [typed = "", exchange_symbol, rest_symbol, ...more] = cells.map((cell) =>
      cell.trim().replace(/^"(.*)"$/, "$1"),
    );
    const asset = typed.toUpperCase();
    if ((asset === "" && cells.length === 1) || (asset === "ASSET" && mappings.size === 0)) continue;
    if (!/^[A-Z0-9]{1,20}$/.test(asset) || !exchange_symbol || more.length > 0) {
      throw new Error(`Line ${place + 1} must be an asset and its symbol, such as “BTC, BTC-USD”.`);
    }
    if (mappings.has(asset)) throw new Error(`Line ${place + 1} has ${asset} a second time.`);
    mappings.set(asset, { asset, exchange_symbol, rest_symbol: rest_symbol || null, enabled: true });
  }
  if (mappings.size === 0) throw new Error("Give at least one line, such as “BTC, BTC-USD”.");
  return [...mappings.values()];
}
