import { integer, text } from "./declare.ts";

export const SITE_PARAMETERS = {
  page_analytics_retention_days: integer({
    default: 180,
    min: 1,
    max: 731,
    description: "How long page views and events are kept, with their sums.",
  }),
  page_analytics_country_header: text({
    default: undefined,
    accepts: "a header's name, such as CloudFront-Viewer-Country or CF-IPCountry",
    test: (value) => /^[a-z][a-z0-9-]{0,63}$/i.test(value),
    description:
      "The header in which your proxy names a visitor's country. It is believed only from `TRUSTED_PROXIES`.",
  }),
};
