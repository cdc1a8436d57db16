import type { Plugin } from "@tickwell/core/http";
import type { Office } from "../office/office.ts";

export const mailRoutes: Plugin<Office> = async () => {};
