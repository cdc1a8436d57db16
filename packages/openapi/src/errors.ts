import { STATUS_CODES } from "node:http";
import { type RefusalCode, statusOf } from "@tickwell/core/errors";
import { about, field, named, PROBLEM_JSON } from "@tickwell/core/http";
import { Type } from "typebox";
import type { Components } from "./components.ts";
import { mapValues, type Response } from "./model.ts";

interface Explanation {
  meaning: string;
  action: string;
}

/** A new code does not compile until it is explained here. */
const REFUSALS: Record<RefusalCode, Explanation> = {
  invalid_request: {
    meaning: "A parameter or the body is missing, misspelt or cannot be read.",
    action: "Put right what `detail` names. The same request will fail again.",
  },
  missing_key: {
    meaning: "The request carries no key.",
    action: "Send it as `Authorization: Bearer KEY` or `X-API-Key: KEY`.",
  },
  invalid_key: {
    meaning: "The key is unknown, or was revoked or rotated. A stream's session can also be used up or too old.",
    action: "Check that all of the key was copied, or make a new one.",
  },
  unauthenticated: {
    meaning: "The route needs a login or the admin key, and got none that holds. A wrong password gets it too.",
    action: "Log in again, or check `X-Admin-Key`.",
  },
  payment_required: {
    meaning: "The key's plan is unpaid beyond its grace period, paused or disputed. On a receipt, the payment failed.",
    action: "Pay through `POST /billing/portal`, which still takes the key. It works again once the invoice is paid.",
  },
  forbidden: {
    meaning: "We know who you are, but your key's scope, your plan or your role does not allow this.",
    action: "`detail` says which. Use a key with the scope `full`, change plan, or ask an admin.",
  },
  unknown_asset: {
    meaning: "No asset that we price has that ticker or name.",
    action: "Try one of the `suggestions` that `/price` gives, or look it up in `GET /assets`.",
  },
  not_found: {
    meaning: "There is no such route, or nothing of yours has that id. A link or a token may have ended.",
    action: "Check the method, the path and the id, or ask for a new link.",
  },
  conflict: {
    meaning: "The request is sound, but does not fit how things stand, as when what it makes is already there.",
    action: "Read the present state, and do what `detail` says before you ask again.",
  },
  too_large: {
    meaning: "Over 200 assets, more than the plan's streams carry, a body over 64 KiB, or headers over 16 KiB.",
    action: "Split it into smaller requests.",
  },
  unreadable: {
    meaning: "The file that was sent cannot be read, or could be read in two ways. Nothing of it was stored.",
    action: "`detail` names the line and the cause, or the parameter that would settle it.",
  },
  rate_limited: {
    meaning: "Too many requests in a short time from this key or address, or too many open streams.",
    action: "Wait the seconds in `Retry-After`. Pace yourself by `RateLimit`, and ask for many prices at once.",
  },
  quota_exceeded: {
    meaning: "The key has used all its requests for this UTC month.",
    action: "Change plan, or wait for the month that `Retry-After` counts down to. `GET /usage` still answers.",
  },
  report_limit: {
    meaning: "The key has run all its reports for this UTC month.",
    action: "Buy the add-on for unlimited reports, or wait for the next month. A cursor that you hold still works.",
  },
  internal: {
    meaning: "Something failed on our side.",
    action: "Try again, and tell the operator if it lasts. Before you repeat a change, check whether it was made.",
  },
  price_unavailable: {
    meaning: "The asset is known, but no exchange has a recent trade in it. We never make a price up.",
    action: "Ask again after `Retry-After`. `GET /exchanges` shows how the feeds are doing.",
  },
  overloaded: {
    meaning: "The node has more work than it can take, and refused this rather than keep you waiting.",
    action: "Ask again after `Retry-After`, plus a short random wait. It spent no quota.",
  },
  unavailable: {
    meaning:
      "Something that the route needs, such as the database or Stripe, is out of reach, or the node is stopping.",
    action: "Ask again after `Retry-After`. `GET /public/status` shows how the service is doing.",
  },
};

export const ERRORS: Record<string, Explanation & { status: number }> = {
  ...mapValues(REFUSALS, (explanation, code) => ({ status: statusOf(code) as number, ...explanation })),
  too_slow: {
    status: 408,
    meaning: "Only as a stream's last message: it was not being read, or its pings went unanswered.",
    action: "Reconnect, and keep reading. The current prices come first, so nothing needs replaying.",
  },
};

const ErrorCode = field.choice(
  Object.keys(REFUSALS),
  "What went wrong, for a program to branch on. The document's `x-errors` explains each code.",
);

const Problem = named(
  "Problem",
  about(
    Type.Object({
      title: field.text("The status, in words.", "Too Many Requests"),
      status: field.integer("The HTTP status.", 429),
      code: about(named("ErrorCode", ErrorCode), "What went wrong, for a program to branch on.", "rate_limited"),
      detail: field.text("What to do about it, for a person to read.", "Slow down, and try again in 1 s."),
      suggestions: Type.Optional(field.texts("With `unknown_asset` from `/price`: the nearest tickers.", ["BTC"])),
    }),
    "An error, by RFC 9457.",
  ),
);

const RETRY_AFTER = field.integer("The seconds to wait before asking again.", 1);

/** The name of a status's response among the components, such as TooManyRequests. */
export function responseName(status: number): string {
  return (STATUS_CODES[status] as string).replaceAll(" ", "");
}

/** A response for each status that a refusal can have, and `Problem` for any. */
export function errorResponses(components: Components): Record<string, Response> {
  const content = { [PROBLEM_JSON]: { schema: components.use(Problem) } };
  const headers = { "Retry-After": components.useHeader("Retry-After", RETRY_AFTER) };
  const byStatus = Map.groupBy(Object.entries(REFUSALS), ([code]) => statusOf(code) as number);
  const responses = [...byStatus].map(([status, codes]) => {
    const description = codes.map(([code, { meaning, action }]) => `- \`${code}\`: ${meaning} ${action}`).join("\n");
    return [responseName(status), { description, ...((status === 429 || status === 503) && { headers }), content }];
  });
  return { ...Object.fromEntries(responses), Problem: { description: "Any other error.", headers, content } };
}
