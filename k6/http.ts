// Prices at a fixed rate of arrival, so that a slow server cannot lower the load that it is given.
import { check } from "k6";
import http from "k6/http";
import type { Options } from "k6/options";
import { BASE_URL, HEADERS, pricedAssets, scaled, someOf, stage } from "./target.ts";

const BATCH_SHARE = 0.1;

export const options: Options = {
  scenarios: {
    prices: {
      executor: "ramping-arrival-rate",
      stages: [stage(30, 2000), stage(120, 2000), stage(10, 0)],
      preAllocatedVUs: Math.max(10, scaled(500)),
    },
  },
  thresholds: {
    checks: ["rate>0.999"],
    dropped_iterations: ["count==0"],
    "http_req_duration{name:price}": ["p(95)<25", "p(99)<100"],
    "http_req_duration{name:prices}": ["p(95)<50"],
  },
};

export const setup = pricedAssets;

export default function (assets: string[]): void {
  const isBatch = Math.random() < BATCH_SHARE;
  const path = isBatch ? `/prices?assets=${assets}` : `/price?asset=${someOf(assets, 1)}`;
  const response = http.get(BASE_URL + path, { headers: HEADERS, tags: { name: isBatch ? "prices" : "price" } });
  check(response, {
    "has its prices": (answer) =>
      answer.status === 200 && (isBatch ? answer.json("data.#") === assets.length : Number(answer.json("price")) > 0),
  });
}
