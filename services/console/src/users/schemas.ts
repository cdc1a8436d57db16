import { field, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";

const profile = {
  id: field.uuid("The key's id."),
  email: field.text("The address that it was made for.", "you@example.com"),
  tier: field.text("Its plan.", "free"),
  is_active: field.flag("False while it is blocked for want of payment."),
  created_at: field.time("When it was made."),
};

export const Profile = Type.Object(profile);

const tags = ["Free keys"];

export const REGISTER = {
  summary: "Get a free key",
  description:
    "One for an email, with no account. The email is not verified, so the key reaches nothing else under that address. It is a 403 where registration is switched off.",
  tags,
  access: "open",
  body: Type.Object({ email: field.text("Your address.", "you@example.com") }),
  errors: ["forbidden", "conflict", "rate_limited"],
  response: { 201: Type.Object({ ...profile, api_key: field.text("The key. It is not shown again.", "tw_…") }) },
} satisfies RouteSchema;

export const PROFILE = {
  summary: "Get a key's profile",
  tags,
  access: "key",
  errors: ["forbidden", "rate_limited"],
  response: { 200: Profile },
} satisfies RouteSchema;
