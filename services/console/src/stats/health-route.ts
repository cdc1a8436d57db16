import { allowAnyOrigin, type Checks, healthOf, type Plugin } from "@tickwell/core/http";
import { Health } from "./answers.ts";

const schema = {
  summary: "Check that the console answers",
  description: "The same as `/health`, from a node that runs the console.",
  tags: ["Status"],
  access: "open",
  response: { 200: Health },
} as const;

export const consoleHealthRoute: Plugin<{ checks: Checks }> = async (app, { checks }) => {
  app.get("/api/v1/health", { schema, onRequest: allowAnyOrigin }, () => healthOf(checks));
};
