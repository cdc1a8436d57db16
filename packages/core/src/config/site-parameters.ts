export const SITE_PARAMETERS = {};
