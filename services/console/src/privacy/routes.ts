import type { Plugin } from "@tickwell/core/http";
import type { Office } from "../office/office.ts";

export const privacyRoutes: Plugin<Office> = async () => {};
