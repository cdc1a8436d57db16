import { useLayoutEffect } from "react";
import { matchRoute, useRouter } from "wouter";
import { useFeatures } from "../api/session.ts";
import { PAGES, REFERENCE } from "../shell/pages.ts";
import { enter } from "./beacon.ts";

/** Counts a view of this path under the app. Only its route is sent, so nothing that was in the address is. */
export function usePageViews(path: string): void {
  const { parser } = useRouter();
  const isOn = useFeatures()("page_analytics");
  // Before any page's own effects, which may count an event.
  useLayoutEffect(() => {
    if (!isOn) return;
    const page = [...PAGES, REFERENCE].find((each) => matchRoute(parser, each.path, path)[0]);
    enter(/^\/admin(\/|$)/i.test(path) ? "" : (page?.path.replace("/*?", "") ?? "/not-found"));
  }, [path, isOn, parser]);
}
