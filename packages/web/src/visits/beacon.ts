// Page analytics, from the browser's side. Every page loads this, so it stays small, and it never fails aloud.
import type { Call } from "@tickwell/client";
import { useEffect } from "react";
import { queries, SESSION, type Session } from "../api/queries.ts";
import { useFeatures } from "../api/session.ts";

type Beacon = Call<"POST /public/visits">["body"];

/** The route on show, such as /support/:number. Blank where nothing is counted. */
let route = "";
let ids: Pick<Beacon, "visitor_id" | "session_id"> | undefined;
let startsVisit = false;

/** Counts a view of the route that is now on show. */
export function enter(shown: string): void {
  route = shown;
  if (!identify()) return;
  const referrer = startsVisit ? document.referrer.split("/", 3).join("/") : undefined;
  startsVisit = false;
  send({ referrer, screen_width: screen.width, screen_height: screen.height });
}

export function track(event_type: NonNullable<Beacon["event_type"]>, event_target?: string): void {
  if (identify()) send({ event_type, event_target });
}

/** Lets the funnel learn of this key's first request. Only the prefix is sent, which is no secret. */
export function useKeyIssued(apiKey: string): void {
  const isOn = useFeatures()("page_analytics");
  useEffect(() => {
    if (isOn && identify()) send({ event_type: "key_issued", key_prefix: apiKey.slice(0, 9) });
  }, [apiKey, isOn]);
}

/** False where nothing may be counted. Nothing is stored in the browser then, either. */
function identify(): boolean {
  const isOn = queries.getQueryData<Session>([SESSION])?.features.includes("page_analytics");
  const optsOut = Reflect.get(navigator, "globalPrivacyControl") || navigator.doNotTrack === "1";
  if (!route || !isOn || optsOut || !navigator.onLine) return false;
  if (!ids) {
    const [session_id, isNew] = idIn("sessionStorage");
    ids = { visitor_id: idIn("localStorage")[0], session_id };
    startsVisit = isNew;
  }
  return true;
}

/** The id, and whether it is new. Where storage is blocked, it lasts until a reload. */
function idIn(storage: "localStorage" | "sessionStorage"): [string, boolean] {
  // `crypto.randomUUID` is missing on plain HTTP.
  const id = "xx-x-x-x-xxx".replace(/x/g, () =>
    (crypto.getRandomValues(new Uint16Array(1))[0] ?? 0).toString(16).padStart(4, "0"),
  );
  try {
    const known = window[storage].getItem("visit-id");
    if (known) return [known, false];
    window[storage].setItem("visit-id", id);
  } catch {}
  return [id, true];
}

function send(facts: Partial<Beacon>): void {
  const body = JSON.stringify({ page_path: route, ...ids, ...facts });
  // Without the login's cookie. It outlives the page, as a click through to checkout needs.
  fetch("/public/visits", { method: "POST", body, keepalive: true, credentials: "omit" }).catch(() => {});
}
