// Model-written, for English financial headlines. A word's endings -s, -ed and -ing are matched too.
const WORDS: [weight: number, words: string][] = [
  [2, "soar skyrocket surge rally bullish breakout boom outperform approve approval"],
  [
    1,
    `gain rise rose risen climb jump rebound recover recovery advance upgrade adopt adoption partnership inflow accumulate
     accumulation profit profitable growth grow grew strong strength strengthen optimism optimistic upbeat beat win won
     milestone boost uptrend upside bull success successful launch integrate integration endorse resilient higher`,
  ],
  [
    -1,
    `fall fell fallen drop decline dip slide slid slip sink sank sunk loss lose lost weak weakness weaken outflow downgrade
     fear worry concern risk warn warning delay reject rejection deny probe investigate investigation lawsuit sue fined
     penalty halt suspend outage vulnerability liquidate liquidation downtrend downside bear layoff lower dump struggle
     fail failure pessimism pessimistic uncertainty`,
  ],
  [
    -2,
    `crash plunge plummet collapse tumble slump selloff bearish hack exploit breach scam fraud theft steal stole stolen
     bankrupt bankruptcy insolvent insolvency delist ban crackdown depeg panic capitulation indict`,
  ],
];

export const LEXICON: ReadonlyMap<string, number> = new Map(
  WORDS.flatMap(([weight, words]) => words.split(/\s+/).map((word) => [word, weight] as const)),
);

/** These mean something else together than apart. */
export const PHRASES: [phrase: RegExp, word: string][] = [
  [/\b(all[- ]time|record|new) highs?\b/g, "soar"],
  [/\b(all[- ]time|record|new) lows?\b/g, "plunge"],
  [/\bsell[- ]offs?\b/g, "selloff"],
  [/\brug[- ]?pulls?\b/g, "scam"],
  [/\bgolden cross\b/g, "bullish"],
  [/\bdeath cross\b/g, "bearish"],
];

/** Each turns round the next word with a weight, if that comes soon. */
export const NEGATIONS: ReadonlySet<string> = new Set(
  "no not never without cannot isn't aren't wasn't won't doesn't didn't don't can't hasn't avoids erases lifts".split(
    " ",
  ),
);
