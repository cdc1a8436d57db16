// Users who come and go: 1,000 of them, and then suddenly 1,500.
import { sleep } from "k6";
import type { Options } from "k6/options";
import { listen, STREAM_THRESHOLDS } from "./listener.ts";
import { between, pricedAssets, scaledMs, stage } from "./target.ts";

export const options: Options = {
  stages: [stage(180, 1000), stage(60, 1000), stage(30, 1500), stage(60, 1500), stage(10, 0)],
  thresholds: STREAM_THRESHOLDS,
};

export const setup = pricedAssets;

export default function (assets: string[]): void {
  listen(assets, Math.max(1000, scaledMs(between(5, 20))));
  sleep(scaledMs(between(1, 3)) / 1000);
}
