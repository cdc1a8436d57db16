import type { Clock } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import { answerPreflight, exchangeOf, type Plugin, presentedKey } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import type { Limiter } from "@tickwell/core/limits";
import { sendJson, sendRefusal } from "../reply.ts";
import { GET_USAGE } from "./schemas.ts";

export const usageRoutes: Plugin<{ keys: KeyDirectory; limiter: Limiter; clock: Clock }> = async (
  app,
  { keys, limiter, clock },
) => {
  // Free: it takes neither a token nor quota, so a caller who is being refused can still find out why.
  app.get("/usage", { schema: GET_USAGE }, async (request, reply) => {
    const key = await keys.authenticateOwner(presentedKey(request.headers));
    if (key instanceof Refusal)
      return sendRefusal(exchangeOf(reply.hijack().raw), { allowance: undefined, timeMs: 0 }, key);

    const allowance = limiter.allowanceOf(keys.passOf(key), clock.now());
    await allowance.refresh();
    const { id, revoked: _, ...terms } = key;
    const usage = {
      key_id: id,
      ...terms,
      month: allowance.month.name,
      used: allowance.used,
      remaining: key.query_limit === null ? null : Math.max(0, key.query_limit - allowance.used),
      resets_at: new Date(allowance.month.endMs).toISOString(),
    };
    sendJson(exchangeOf(reply.hijack().raw), { allowance, timeMs: clock.now() }, "/usage", JSON.stringify(usage));
  });
  app.options("/usage", answerPreflight);
};
