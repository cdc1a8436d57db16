-- Up Migration

-- OKX closed port 8443 on 31 October 2026. The same hosts answer on 443.
UPDATE exchange_feeds SET ws_endpoint = replace(ws_endpoint, '.okx.com:8443/', '.okx.com/')
WHERE ws_endpoint LIKE '%.okx.com:8443/%';

-- These three report their own faults inside a 200. Read as refusals, they would mean "no such symbol" or "no candles".
-- A rule that an operator has changed is kept.
UPDATE exchange_feeds SET rest_busy_match = seeded || ' | ' || more
FROM (VALUES
  ('bybit', 'retCode=10006', 'retCode=10000 | retCode=10009 | retCode=10016 | retCode=429'),
  ('okx', 'code=50011', 'code=50001 | code=50004 | code=50013 | code=50026'),
  ('kraken', 'error[0]^=EAPI:Rate limit | error[0]^=EGeneral:Too many | error[0]^=EService',
    'error[0]^=EGeneral:Internal | error[0]^=EGeneral:Temporary')
) rule (name, seeded, more)
WHERE exchange_name = name AND rest_busy_match = seeded;
