// Amounts are integers in Stripe's minor units, which are not always ISO 4217's: it counts ISK in hundredths.
// Nothing here needs Node, so the web app uses it too.

const NO_DECIMALS = new Set("bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf".split(" "));
const THREE_DECIMALS = new Set("bhd jod kwd omr tnd".split(" "));

export function decimalsOf(currency: string): number {
  const code = currency.toLowerCase();
  if (NO_DECIMALS.has(code)) return 0;
  return THREE_DECIMALS.has(code) ? 3 : 2;
}

/** With `short`, a whole amount has no decimals. */
export function formatMoney(amount: number, currency: string, locale?: string, { short = false } = {}): string {
  const decimals = decimalsOf(currency);
  return new Intl.NumberFormat(locale, {
    style: "currency",
    currency,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    trailingZeroDisplay: short ? "stripIfInteger" : "auto",
  }).format(amount / 10 ** decimals);
}
