import { ArrowDown, ReceiptText, ShieldCheck, Timer } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "../ui/button.tsx";
import { Panel } from "../ui/panel.tsx";
import { usePublicPrices } from "./queries.ts";

const EXAMPLE_FIELDS = ["asset", "price", "timestamp", "source", "sources", "stale"] as const;

const PROMISES = [
  {
    icon: ShieldCheck,
    title: "One bad exchange cannot move it",
    text: "The price is the median of the exchanges' latest trades, and outliers are flagged.",
  },
  {
    icon: Timer,
    title: "It says how old it is",
    text: "Every answer names its source and its time. A stale price is marked as stale.",
  },
  {
    icon: ReceiptText,
    title: "Counted exactly once",
    text: "Only a request that gets a price spends quota, and your usage reports list each one.",
  },
];

export function Hero(): ReactNode {
  return (
    <div className="grid items-center gap-12 lg:grid-cols-[1fr_28rem]">
      <div>
        <h1 className="text-4xl/[1.1] font-semibold tracking-[-0.035em] text-balance sm:text-[3.5rem]/[1.05]">
          One crypto price you can <span className="text-accent">account for</span>
        </h1>
        <p className="mt-5 max-w-xl text-lg text-pretty text-muted">
          Tickwell turns the trades of Coinbase, Gemini, Kraken, Gate, Bybit and OKX into one USD price per asset,
          served over HTTP and UDP.
        </p>
        <div className="mt-8 flex flex-wrap gap-3">
          <ButtonLink href="#plans">
            See the plans <ArrowDown className="size-4" />
          </ButtonLink>
          <ButtonLink href="#billing" variant="secondary">
            I have a key
          </ButtonLink>
        </div>
      </div>
      <div className="max-lg:hidden">
        <Panel>
          <ExampleAnswer />
        </Panel>
      </div>
    </div>
  );
}

/** A real answer, abridged. */
function ExampleAnswer(): ReactNode {
  const { data, isError } = usePublicPrices();
  const price = isError ? undefined : data?.data.find(({ asset }) => asset === "BTC");
  return (
    <figure className="rounded-2xl border bg-code font-mono text-[0.8125rem]/6 text-code-muted shadow-card">
      <figcaption className="flex justify-between border-b border-code-muted/20 px-5 py-3">
        <span className="text-code-ink">
          <span className="text-code-accent">GET</span> /price?asset=BTC
        </span>
        {price?.simulated && <span>simulated</span>}
      </figcaption>
      <pre className="px-5 py-4">
        {"{\n"}
        {EXAMPLE_FIELDS.map((name) => (
          <span key={name}>
            {`  "${name}": `}
            <span className={name === "price" ? "text-code-accent" : "text-code-ink"}>
              {price ? JSON.stringify(price[name]) : "…"}
            </span>
            {",\n"}
          </span>
        ))}
        {"  …\n}"}
      </pre>
    </figure>
  );
}

export function Promises(): ReactNode {
  return (
    <ul className="grid gap-x-10 gap-y-6 md:grid-cols-3">
      {PROMISES.map(({ icon: Icon, title, text }) => (
        <li key={title} className="flex gap-3.5">
          <Icon className="mt-0.5 size-5 shrink-0 text-accent" />
          <div>
            <p className="font-semibold">{title}</p>
            <p className="mt-1 text-sm/relaxed text-muted">{text}</p>
          </div>
        </li>
      ))}
    </ul>
  );
}
