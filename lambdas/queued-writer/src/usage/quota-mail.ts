/**
 * Enqueues QuotaWarning or QuotaReached for the keys in $1 that have got that far this month. The occasion makes it
 * once for each key, month and limit. Usage that arrives after its month has ended is no longer news.
 *
 * Nodes can refuse a key just short of its recorded quota, so from 99% a refusal counts as reaching it. A refusal
 * alone does not, since the key may have been upgraded since.
 */
export const ENQUEUE_QUOTA_MAIL = `
  INSERT INTO mail_outbox (occasion, template_name, recipient, lang, data)
  SELECT
    concat_ws(':', template, k.id, to_char(used.month, 'YYYY-MM'), quota), template, u.email, coalesce(u.preferred_lang, 'en'),
    jsonb_build_object(
      -- Not the user's name, which is whatever was typed by the first to give that email.
      'name', (SELECT name FROM purchases WHERE api_key_id = k.id AND made_key LIMIT 1),
      'key_prefix', k.key_prefix, 'plan', t.display_name, 'query_limit', quota,
      'resets_at', to_char(used.month + interval '1 month', 'YYYY-MM-DD"T00:00:00Z"')
    )
  FROM unnest($1::uuid[], $2::boolean[]) AS seen (api_key_id, was_refused)
    JOIN key_usage used ON used.api_key_id = seen.api_key_id AND used.month = date_trunc('month', now() AT TIME ZONE 'UTC')::date
    -- LIMIT keeps Postgres to the index. Left alone, it scans every key for a batch of a hundred.
    CROSS JOIN LATERAL (SELECT * FROM api_keys WHERE id = seen.api_key_id LIMIT 1) k
    JOIN rate_limit_template t ON t.tier = k.tier
    CROSS JOIN LATERAL (SELECT * FROM users WHERE id = k.user_id LIMIT 1) u,
    LATERAL (SELECT coalesce(k.query_limit, t.query_limit) AS quota) limits,
    LATERAL (
      SELECT CASE WHEN used.requests >= quota OR was_refused AND used.requests >= quota * 0.99
        THEN 'QuotaReached' ELSE 'QuotaWarning' END AS template
    ) mail
  WHERE quota > 0 AND used.requests >= quota * 0.8 AND NOT k.revoked
  ORDER BY k.id
  ON CONFLICT (occasion) DO NOTHING`;
