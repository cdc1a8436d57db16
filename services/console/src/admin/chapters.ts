const chapter = (name: string) => ({ tags: [`Admin: ${name}`], access: "admin" }) as const;

// The start of each admin route's schema.
export const CLUSTER = chapter("cluster");
export const EXCHANGES = chapter("exchanges");
export const CUSTOMERS = chapter("customers");
export const SETTINGS = chapter("settings");
export const UPKEEP = chapter("upkeep");
export const OFFICE = chapter("back office");
export const MAIL = chapter("mail");
