import { type ReactNode, useEffect } from "react";
import { Panel } from "../ui/panel.tsx";
import { Donations } from "./donations.tsx";
import { ExistingKey } from "./existing-key.tsx";
import { Hero, Promises } from "./hero.tsx";
import { Plans } from "./plans.tsx";
import { PriceStrip } from "./price-strip.tsx";
import { useCatalogue } from "./queries.ts";

export function PricingPage(): ReactNode {
  const catalogue = useCatalogue();
  // The browser looked for the address's #section before the plans had given the page its shape.
  useEffect(() => {
    if (catalogue.isFetched) document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, [catalogue.isFetched]);

  return (
    <div className="column space-y-16 pt-8 pb-16 sm:space-y-20 sm:pt-14">
      <title>Pricing · Tickwell</title>
      <div className="space-y-10 sm:space-y-12">
        <Hero />
        <Panel>
          <PriceStrip />
        </Panel>
        <Promises />
      </div>
      <Plans catalogue={catalogue} />
      <ExistingKey catalogue={catalogue.data} />
      {catalogue.data && <Donations urls={catalogue.data.donation_urls} />}
    </div>
  );
}
