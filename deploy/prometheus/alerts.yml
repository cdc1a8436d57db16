# Each alert has an entry in docs/runbook.md, and cases in alerts.test.yml.
groups:
  - name: tickwell
    rules:
      - alert: ServiceDown
        expr: up{job="tickwell"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: A service does not answer
          runbook_url: docs/runbook.md#servicedown

      - alert: ServiceRestarting
        expr: max by (service) (changes(process_start_time_seconds{job="tickwell"}[15m])) > 2
        labels: { severity: warning }
        annotations:
          summary: A service keeps restarting
          runbook_url: docs/runbook.md#servicerestarting

      - alert: PostgresDown
        expr: min(tickwell_store_up{store="postgres"}) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: A service cannot reach Postgres
          runbook_url: docs/runbook.md#postgresdown

      - alert: ValkeyDown
        expr: min(tickwell_store_up{store="valkey"}) == 0
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: A service cannot reach Valkey
          runbook_url: docs/runbook.md#valkeydown

      - alert: DatabasePoolExhausted
        expr: sum by (service) (tickwell_db_connections{state="waiting"}) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Queries wait for a connection
          runbook_url: docs/runbook.md#databasepoolexhausted

      - alert: NoLiveFeed
        expr: min by (service) (sum by (service, worker) (tickwell_feed_live)) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: A process gets trades from no exchange
          runbook_url: docs/runbook.md#nolivefeed

      - alert: FeedDown
        expr: min by (exchange) (tickwell_feed_live) == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: An exchange sends no trades
          runbook_url: docs/runbook.md#feeddown

      - alert: PricesUnavailable
        expr: >-
          sum(rate(tickwell_answers_total{outcome="price_unavailable"}[5m]))
          / sum(rate(tickwell_answers_total[5m])) > 0.05
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Over 5% of price requests find no price
          runbook_url: docs/runbook.md#pricesunavailable

      - alert: ServerErrors
        expr: >-
          sum by (service) (rate(tickwell_http_responses_total{status="5xx"}[5m]))
          / sum by (service) (rate(tickwell_http_responses_total[5m])) > 0.05
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Over 5% of a service's answers are 5xx
          runbook_url: docs/runbook.md#servererrors

      - alert: SheddingLoad
        expr: sum(rate(tickwell_shed_total[2m])) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The governor is refusing requests
          runbook_url: docs/runbook.md#sheddingload

      - alert: BackgroundErrors
        expr: sum by (service, component) (rate(tickwell_errors_total[5m])) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Background work keeps failing
          runbook_url: docs/runbook.md#backgrounderrors

      - alert: UsageNotShipping
        expr: max(tickwell_usage_shipping_lag_seconds) > 30
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: Usage is not reaching the queue
          runbook_url: docs/runbook.md#usagenotshipping

      - alert: SpoolFilling
        expr: max(tickwell_usage_spool_bytes) > 2 ^ 29
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: A spool is half full, and prices stop when it is full
          runbook_url: docs/runbook.md#spoolfilling

      - alert: WriterBehind
        expr: max(tickwell_usage_queue_messages) > 300
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Usage is piling up in the queue
          runbook_url: docs/runbook.md#writerbehind

      - alert: DeadLetters
        expr: max(tickwell_usage_dead_letters) > 0
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: Usage waits in the dead-letter queue
          runbook_url: docs/runbook.md#deadletters

      - alert: UsageDamaged
        expr: >-
          max(tickwell_usage_segments_kept) > 0
          or max(tickwell_usage_batches_total{event="lost"}) > 0
          or max(tickwell_usage_refusals_dropped_total) > 0
        labels: { severity: warning }
        annotations:
          summary: Some usage could not be recorded
          runbook_url: docs/runbook.md#usagedamaged

      - alert: StreamsSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(tickwell_stream_latency_seconds_bucket[5m]))) > 0.05
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Streams get their prices late
          runbook_url: docs/runbook.md#streamsslow

      - alert: PushesLate
        expr: histogram_quantile(0.99, sum by (le) (rate(tickwell_push_lateness_seconds_bucket[5m]))) > 1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Scheduled pushes leave late
          runbook_url: docs/runbook.md#pusheslate

      - alert: PushShardsUnowned
        expr: sum(tickwell_push_shards) < 64
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: Some subscriptions have no engine
          runbook_url: docs/runbook.md#pushshardsunowned

      - alert: MailFailing
        expr: sum(increase(tickwell_mail_attempts_total{outcome=~"retried|failed"}[1h])) > 2
        labels: { severity: warning }
        annotations:
          summary: Mail is not being sent
          runbook_url: docs/runbook.md#mailfailing
