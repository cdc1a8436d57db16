import { flag, integer, type ValuesOf } from "./declare.ts";

const ROWS = { min: 1, max: 10_000 };

/** What the table `report_parameters` can change while `lrs` runs. */
export const REPORT_PARAMETERS = {
  reports_enabled: flag({
    default: true,
    description: "Whether keys get reports. While it is off they get 503, and spend none. Admins always get them.",
  }),
  default_page_rows: integer({ ...ROWS, default: 1000, description: "The rows of a JSON page without a `limit`." }),
  max_page_rows: integer({ ...ROWS, default: 10_000, description: "The most rows of any JSON page." }),
  cursor_hours: integer({
    default: 24,
    min: 1,
    max: 168,
    description: "How long after its first page a list can be continued.",
  }),
  max_running_reports: integer({
    default: 3,
    min: 1,
    max: 100,
    description: "Reports that one key runs at a time on a port.",
  }),
  max_waiting_reports: integer({
    default: 100,
    min: 0,
    max: 1000,
    description: "Further ones that wait for a turn. The rest get 429.",
  }),
  report_wait_seconds: integer({
    default: 10,
    min: 1,
    max: 60,
    description: "How long one waits for its turn before it gets 429.",
  }),
};

export type ReportParameters = ValuesOf<typeof REPORT_PARAMETERS>;
