import { type Envelope, UnreadableError } from "../usage/index.ts";

export const PAGE_HITS = "page_hits";
const VERSION = 1;
/** A hit is under 800 bytes, so a message stays under 256 KiB. */
export const HITS_PER_MESSAGE = 250;

export const EVENT_TYPES = [
  "plan_chosen",
  "key_issued",
  "account_requested",
  "donation_started",
  "demo_requested",
] as const;

interface Common {
  id: string;
  time_ms: number;
  page_path: string;
  visitor_id: string;
  session_id: string;
}

interface PageView extends Common {
  starts_visit: boolean;
  referrer: string;
  user_agent: string;
  screen_width: number;
  screen_height: number;
  country: string;
}

interface PageEvent extends Common {
  event_type: (typeof EVENT_TYPES)[number];
  event_target: string;
  /** Of a key that was just issued. The writer looks it up, and does not store it. */
  key_prefix: string;
}

export type Hit = PageView | PageEvent;

export interface Hits {
  views: PageView[];
  events: PageEvent[];
}

/** The queue that page views share with usage. */
export interface HitOutlet {
  send(body: string): Promise<void>;
  size(): Promise<number>;
}

export function hitsMessage(hits: Hit[]): string {
  const payload = {
    views: hits.filter((hit) => !("event_type" in hit)),
    events: hits.filter((hit) => "event_type" in hit),
  };
  return JSON.stringify({ type: PAGE_HITS, version: VERSION, payload });
}

type Shape<Row> = Record<keyof Row, (value: unknown) => boolean>;

const matches = (pattern: RegExp) => (value: unknown) => typeof value === "string" && pattern.test(value);
const below = (limit: number) => (value: unknown) =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) < limit;
const isId = matches(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i);
const isText = matches(/^[ -~]{0,253}$/);

const COMMON = { id: isId, time_ms: below(2 ** 43), page_path: isText, visitor_id: isId, session_id: isId };
const VIEW: Shape<PageView> = {
  ...COMMON,
  starts_visit: (value) => typeof value === "boolean",
  referrer: isText,
  user_agent: isText,
  screen_width: below(2 ** 31),
  screen_height: below(2 ** 31),
  country: isText,
};
const EVENT: Shape<PageEvent> = { ...COMMON, event_type: isText, event_target: isText, key_prefix: isText };

export function readHitsMessage({ version, payload }: Envelope): Hits {
  if (version !== VERSION) throw new UnreadableError(`its version is not ${VERSION}, which this release reads`);
  const { views, events } = Object(payload);
  return { views: listOf("views", views, VIEW), events: listOf("events", events, EVENT) };
}

function listOf<Row>(name: string, rows: unknown, shape: Shape<Row>): Row[] {
  if (!Array.isArray(rows)) throw new UnreadableError(`it has no list of ${name}`);
  for (const [field, fits] of Object.entries<Shape<Row>[keyof Row]>(shape)) {
    if (!rows.every((row) => fits(row?.[field]))) throw new UnreadableError(`one of its ${name} has a bad ${field}`);
  }
  return rows;
}
