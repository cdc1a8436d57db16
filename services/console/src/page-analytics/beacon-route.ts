import { randomUUID } from "node:crypto";
import { about, field, orNull, type Plugin, type Request } from "@tickwell/core/http";
import { AddressLimiter } from "@tickwell/core/limits";
import { EVENT_TYPES, type Hit } from "@tickwell/core/visits";
import { type Static, Type } from "typebox";
import { strict, whole } from "../admin/input.ts";
import type { Office } from "../office/office.ts";
import { browserOf, countryOf, isRobot, roughly, siteOf } from "./reduce.ts";
import { HitSender } from "./sender.ts";

export const HITS_PER_ADDRESS = { perSecond: 2, burst: 120 };
/** Bounds what a flood from many addresses can add to the disk that usage needs. */
const HITS_PER_NODE = { perSecond: 20, burst: 20_000 };
const MAX_BODY_BYTES = 4096;
const REASONS = ["switched_off", "opted_out", "not_a_visitor", "rate_limited", "overloaded"] as const;

const Id = Type.String({ pattern: "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$" });
const Beacon = strict({
  page_path: about(
    // No digit, capital, query or fragment fits, and so no token or ticket number does.
    Type.String({ pattern: "^/(?!admin(/|$))([a-z-]{1,24}(/:?[a-z-]{1,24})?)?$" }),
    "A route under /app, with its parameters unfilled. Admin pages are refused.",
    "/ticker/:symbol",
  ),
  visitor_id: about(Id, "A random UUID for the browser."),
  session_id: about(Id, "A random UUID for the tab."),
  referrer: Type.Optional(
    about(Type.String({ maxLength: 2000 }), "Only on a visit's first view, and blank if there is none."),
  ),
  screen_width: Type.Optional(whole(0, 100_000)),
  screen_height: Type.Optional(whole(0, 100_000)),
  event_type: Type.Optional(field.choice(EVENT_TYPES, "Makes this an event, in place of a view.")),
  event_target: Type.Optional(
    about(Type.String({ pattern: "^(?!tw_.{22})[a-z0-9_]{1,40}$" }), "Such as a tier.", "pro"),
  ),
  key_prefix: Type.Optional(about(Type.String({ pattern: "^tw_[\\w-]{6}$" }), "With `key_issued`.", "tw_4f9a1c")),
});

const schema = {
  tags: ["Back office"],
  access: "open",
  summary: "Count a page view or an event",
  description: "The web app calls it. A well-formed call always gets a 200, since browsers report any other status.",
  evenWhenOff: true,
  body: Beacon,
  response: { 200: Type.Object({ left_out: orNull(field.choice(REASONS, "Why it was not counted.")) }) },
} as const;

export const beaconRoute: Plugin<Office> = async (app, office) => {
  const { clock, metrics, parameters } = office;
  const visitors = new AddressLimiter(HITS_PER_ADDRESS);
  const everyone = new AddressLimiter(HITS_PER_NODE);
  const outcomes = metrics.counter("page_hits_total", "Page views and events, taken or left out", ["outcome"]);
  const sender = new HitSender(office.hitOutlet, office);
  app.addHook("onClose", () => sender.close());

  function hitOf(request: Request, beacon: Static<typeof Beacon>): Hit {
    const { page_path, visitor_id, session_id, event_type, event_target = "", key_prefix = "", referrer } = beacon;
    const common = { id: randomUUID(), time_ms: clock.now(), page_path, visitor_id, session_id };
    if (event_type) return { ...common, event_type, event_target, key_prefix };
    return {
      ...common,
      starts_visit: referrer !== undefined,
      referrer: siteOf(referrer ?? "", [request.hostname, URL.parse(office.publicUrl())?.hostname]),
      user_agent: browserOf(request.headers["user-agent"]),
      screen_width: roughly(beacon.screen_width),
      screen_height: roughly(beacon.screen_height),
      country: countryOf(request, parameters().page_analytics_country_header),
    };
  }

  function take(request: Request, beacon: Static<typeof Beacon>): (typeof REASONS)[number] | null {
    const { headers, ip } = request;
    if (!parameters().feature_page_analytics) return "switched_off";
    if (headers["sec-gpc"] === "1" || headers.dnt === "1") return "opted_out";
    if (headers["sec-fetch-site"] === "cross-site" || isRobot(headers["user-agent"])) return "not_a_visitor";
    if (visitors.take(ip, clock.now())) return "rate_limited";
    if (everyone.take("everyone", clock.now())) return "overloaded";
    return sender.add(hitOf(request, beacon)) ? null : "overloaded";
  }

  app.post("/public/visits", { schema, bodyLimit: MAX_BODY_BYTES }, async (request) => {
    const left_out = take(request, request.body);
    outcomes(left_out ?? "taken").count++;
    return { left_out };
  });
};
