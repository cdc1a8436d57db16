// 5,000 users who each connect once, and stay.
import { sleep } from "k6";
import execution from "k6/execution";
import type { Options } from "k6/options";
import { listen, STREAM_THRESHOLDS } from "./listener.ts";
import { pricedAssets, scaled, scaledMs } from "./target.ts";

const USERS = scaled(5000);
const [RAMP_MS, HOLD_MS, LEAVE_MS] = [scaledMs(300), scaledMs(300), scaledMs(30)];

export const options: Options = {
  // One iteration each, and not k6's own ramp: that cuts a user off before its checks, and replaces one that is dropped.
  scenarios: {
    soak: { executor: "per-vu-iterations", vus: USERS, maxDuration: `${RAMP_MS + HOLD_MS + LEAVE_MS + 30_000}ms` },
  },
  thresholds: { ...STREAM_THRESHOLDS, iterations: [`count==${USERS}`] },
};

export const setup = pricedAssets;

export default function (assets: string[]): void {
  const place = execution.scenario.iterationInTest / USERS;
  sleep((place * RAMP_MS) / 1000);
  listen(assets, (1 - place) * RAMP_MS + HOLD_MS + place * LEAVE_MS);
}
