import type { Generated } from "kysely";

interface Visited {
  id: string;
  page_path: string;
  visitor_id: string;
  session_id: string;
  created_at: Date;
}

export interface SiteTables {
  demo_leads: {
    id: Generated<string>;
    position: Generated<number>;
    email: string;
    name: string;
    company: string | null;
    use_case: string | null;
    created_at: Date;
  };
  map_pins: {
    id: Generated<string>;
    type: string;
    lat: number;
    lng: number;
    region: string;
    caption: string | null;
    date: Date;
    status: "active" | "inactive";
    media_urls: string[];
  };
  page_views: Visited & {
    starts_visit: boolean;
    referrer: string;
    user_agent: string;
    screen_width: number;
    screen_height: number;
    country: string;
  };
  page_events: Visited & { event_type: string; event_target: string };
  page_sums: { day: string; dimension: string; value: string; count: number };
  page_visitors: {
    visitor_id: string;
    seen_at: Date;
    saw_pricing_at: Date | null;
    chose_plan_at: Date | null;
    got_key_at: Date | null;
    made_request: Generated<boolean>;
  };
  visitor_keys: { api_key_id: string; visitor_id: string; created_at: Date };
}
