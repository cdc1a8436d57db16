# For "promtool test rules": each alert fires on its fault, and stays quiet on a near miss.
rule_files: [alerts.yml]
evaluation_interval: 1m
tests:
  - name: ServiceDown fires
    interval: 1m
    input_series:
      - { series: 'up{service="lpo", job="tickwell"}', values: 0x30 }
    alert_rule_test:
      - alertname: ServiceDown
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: critical, job: tickwell, service: lpo }
            exp_annotations:
              summary: A service does not answer
              runbook_url: docs/runbook.md#servicedown
  - name: ServiceDown stays quiet
    interval: 1m
    input_series:
      - { series: 'up{service="lpo", job="tickwell"}', values: 1x4 0 1x25 }
    alert_rule_test:
      - { alertname: ServiceDown, eval_time: 5m, exp_alerts: [] }

  - name: ServiceRestarting fires
    interval: 1m
    input_series:
      - { series: 'process_start_time_seconds{service="lpo", job="tickwell"}', values: 0+60x30 }
    alert_rule_test:
      - alertname: ServiceRestarting
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning, service: lpo }
            exp_annotations:
              summary: A service keeps restarting
              runbook_url: docs/runbook.md#servicerestarting
  - name: ServiceRestarting stays quiet
    interval: 1m
    input_series:
      - { series: 'process_start_time_seconds{service="lpo", job="tickwell"}', values: 0x4 300x25 }
    alert_rule_test:
      - { alertname: ServiceRestarting, eval_time: 17m, exp_alerts: [] }

  - name: PostgresDown fires
    interval: 1m
    input_series:
      - { series: 'tickwell_store_up{service="lpo", store="postgres"}', values: 0x30 }
    alert_rule_test:
      - alertname: PostgresDown
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A service cannot reach Postgres
              runbook_url: docs/runbook.md#postgresdown
  - name: PostgresDown stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_store_up{service="lpo", store="postgres"}', values: 1x30 }
    alert_rule_test:
      - { alertname: PostgresDown, eval_time: 17m, exp_alerts: [] }

  - name: ValkeyDown fires
    interval: 1m
    input_series:
      - { series: 'tickwell_store_up{service="lpo", store="valkey"}', values: 0x30 }
    alert_rule_test:
      - alertname: ValkeyDown
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: A service cannot reach Valkey
              runbook_url: docs/runbook.md#valkeydown
  - name: ValkeyDown stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_store_up{service="lpo", store="valkey"}', values: 1x30 }
    alert_rule_test:
      - { alertname: ValkeyDown, eval_time: 17m, exp_alerts: [] }

  - name: DatabasePoolExhausted fires
    interval: 1m
    input_series:
      - { series: 'tickwell_db_connections{service="lpo", state="waiting"}', values: 3x30 }
    alert_rule_test:
      - alertname: DatabasePoolExhausted
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning, service: lpo }
            exp_annotations:
              summary: Queries wait for a connection
              runbook_url: docs/runbook.md#databasepoolexhausted
  - name: DatabasePoolExhausted stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_db_connections{service="lpo", state="waiting"}', values: 0x8 5 0x21 }
    alert_rule_test:
      - { alertname: DatabasePoolExhausted, eval_time: 9m, exp_alerts: [] }

  - name: NoLiveFeed fires
    interval: 1m
    input_series:
      - { series: 'tickwell_feed_live{service="lpo", exchange="kraken", worker="1"}', values: 0x30 }
      - { series: 'tickwell_feed_live{service="lpo", exchange="kraken", worker="2"}', values: 1x30 }
    alert_rule_test:
      - alertname: NoLiveFeed
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: critical, service: lpo }
            exp_annotations:
              summary: A process gets trades from no exchange
              runbook_url: docs/runbook.md#nolivefeed
  - name: NoLiveFeed stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_feed_live{service="lpo", exchange="kraken"}', values: 1x30 }
    alert_rule_test:
      - { alertname: NoLiveFeed, eval_time: 17m, exp_alerts: [] }

  - name: FeedDown fires
    interval: 1m
    input_series:
      - { series: 'tickwell_feed_live{service="lpo", exchange="okx"}', values: 0x30 }
      - { series: 'tickwell_feed_live{service="lpo", exchange="kraken"}', values: 1x30 }
    alert_rule_test:
      - alertname: FeedDown
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning, exchange: okx }
            exp_annotations:
              summary: An exchange sends no trades
              runbook_url: docs/runbook.md#feeddown
  - name: FeedDown stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_feed_live{service="lpo", exchange="okx"}', values: 1x12 0x4 1x12 }
    alert_rule_test:
      - { alertname: FeedDown, eval_time: 17m, exp_alerts: [] }

  - name: PricesUnavailable fires
    interval: 1m
    input_series:
      - { series: 'tickwell_answers_total{service="lpo", outcome="price_unavailable"}', values: 0+10x30 }
      - { series: 'tickwell_answers_total{service="lpo", outcome="success"}', values: 0+90x30 }
    alert_rule_test:
      - alertname: PricesUnavailable
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Over 5% of price requests find no price
              runbook_url: docs/runbook.md#pricesunavailable
  - name: PricesUnavailable stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_answers_total{service="lpo", outcome="price_unavailable"}', values: 0+1x30 }
      - { series: 'tickwell_answers_total{service="lpo", outcome="success"}', values: 0+99x30 }
    alert_rule_test:
      - { alertname: PricesUnavailable, eval_time: 17m, exp_alerts: [] }

  - name: ServerErrors fires
    interval: 1m
    input_series:
      - { series: 'tickwell_http_responses_total{service="lpo", status="5xx"}', values: 0+10x30 }
      - { series: 'tickwell_http_responses_total{service="lpo", status="2xx"}', values: 0+90x30 }
    alert_rule_test:
      - alertname: ServerErrors
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: critical, service: lpo }
            exp_annotations:
              summary: Over 5% of a service's answers are 5xx
              runbook_url: docs/runbook.md#servererrors
  - name: ServerErrors stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_http_responses_total{service="lpo", status="5xx"}', values: 0+1x30 }
      - { series: 'tickwell_http_responses_total{service="lpo", status="4xx"}', values: 0+99x30 }
    alert_rule_test:
      - { alertname: ServerErrors, eval_time: 17m, exp_alerts: [] }

  - name: SheddingLoad fires
    interval: 1m
    input_series:
      - { series: 'tickwell_shed_total{service="lpo", priority="0"}', values: 0+50x30 }
    alert_rule_test:
      - alertname: SheddingLoad
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: The governor is refusing requests
              runbook_url: docs/runbook.md#sheddingload
  - name: SheddingLoad stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_shed_total{service="lpo", priority="0"}', values: 0x15 50x15 }
    alert_rule_test:
      - { alertname: SheddingLoad, eval_time: 17m, exp_alerts: [] }

  - name: BackgroundErrors fires
    interval: 1m
    input_series:
      - { series: 'tickwell_errors_total{service="lpo", component="streams"}', values: 0+1x30 }
    alert_rule_test:
      - alertname: BackgroundErrors
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning, service: lpo, component: streams }
            exp_annotations:
              summary: Background work keeps failing
              runbook_url: docs/runbook.md#backgrounderrors
  - name: BackgroundErrors stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_errors_total{service="lpo", component="streams"}', values: 0x15 1x15 }
    alert_rule_test:
      - { alertname: BackgroundErrors, eval_time: 17m, exp_alerts: [] }

  - name: UsageNotShipping fires
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_shipping_lag_seconds{service="lpo"}', values: 0+60x30 }
    alert_rule_test:
      - alertname: UsageNotShipping
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Usage is not reaching the queue
              runbook_url: docs/runbook.md#usagenotshipping
  - name: UsageNotShipping stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_shipping_lag_seconds{service="lpo"}', values: 1x30 }
    alert_rule_test:
      - { alertname: UsageNotShipping, eval_time: 17m, exp_alerts: [] }

  - name: SpoolFilling fires
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_spool_bytes{service="lpo"}', values: 600000000x30 }
    alert_rule_test:
      - alertname: SpoolFilling
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A spool is half full, and prices stop when it is full
              runbook_url: docs/runbook.md#spoolfilling
  - name: SpoolFilling stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_spool_bytes{service="lpo"}', values: 500000000x30 }
    alert_rule_test:
      - { alertname: SpoolFilling, eval_time: 17m, exp_alerts: [] }

  - name: WriterBehind fires
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_queue_messages{service="lpo"}', values: 0+60x30 }
    alert_rule_test:
      - alertname: WriterBehind
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Usage is piling up in the queue
              runbook_url: docs/runbook.md#writerbehind
  - name: WriterBehind stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_queue_messages{service="lpo"}', values: 0x5 900x5 2x20 }
    alert_rule_test:
      - { alertname: WriterBehind, eval_time: 17m, exp_alerts: [] }

  - name: DeadLetters fires
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_dead_letters{service="lpo"}', values: 1x30 }
    alert_rule_test:
      - alertname: DeadLetters
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Usage waits in the dead-letter queue
              runbook_url: docs/runbook.md#deadletters
  - name: DeadLetters stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_dead_letters{service="lpo"}', values: 0x30 }
    alert_rule_test:
      - { alertname: DeadLetters, eval_time: 17m, exp_alerts: [] }

  - name: UsageDamaged fires
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_segments_kept{service="lpo"}', values: 0x30 }
      - { series: 'tickwell_usage_batches_total{service="lpo", event="lost"}', values: _x15 1x15 }
    alert_rule_test:
      - alertname: UsageDamaged
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Some usage could not be recorded
              runbook_url: docs/runbook.md#usagedamaged
  - name: UsageDamaged stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_usage_segments_kept{service="lpo"}', values: 0x30 }
      - { series: 'tickwell_usage_batches_total{service="lpo", event="shipped"}', values: 0+60x30 }
    alert_rule_test:
      - { alertname: UsageDamaged, eval_time: 17m, exp_alerts: [] }

  - name: StreamsSlow fires
    interval: 1m
    input_series:
      - { series: 'tickwell_stream_latency_seconds_bucket{service="lpo", le="0.05"}', values: 0+80x30 }
      - { series: 'tickwell_stream_latency_seconds_bucket{service="lpo", le="0.1"}', values: 0+100x30 }
      - { series: 'tickwell_stream_latency_seconds_bucket{service="lpo", le="+Inf"}', values: 0+100x30 }
    alert_rule_test:
      - alertname: StreamsSlow
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Streams get their prices late
              runbook_url: docs/runbook.md#streamsslow
  - name: StreamsSlow stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_stream_latency_seconds_bucket{service="lpo", le="0.05"}', values: 0+99x30 }
      - { series: 'tickwell_stream_latency_seconds_bucket{service="lpo", le="0.1"}', values: 0+100x30 }
      - { series: 'tickwell_stream_latency_seconds_bucket{service="lpo", le="+Inf"}', values: 0+100x30 }
    alert_rule_test:
      - { alertname: StreamsSlow, eval_time: 17m, exp_alerts: [] }

  - name: PushesLate fires
    interval: 1m
    input_series:
      - { series: 'tickwell_push_lateness_seconds_bucket{service="webhook", le="1"}', values: 0+90x30 }
      - { series: 'tickwell_push_lateness_seconds_bucket{service="webhook", le="2"}', values: 0+100x30 }
      - { series: 'tickwell_push_lateness_seconds_bucket{service="webhook", le="+Inf"}', values: 0+100x30 }
    alert_rule_test:
      - alertname: PushesLate
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Scheduled pushes leave late
              runbook_url: docs/runbook.md#pusheslate
  - name: PushesLate stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_push_lateness_seconds_bucket{service="webhook", le="1"}', values: 0+100x30 }
      - { series: 'tickwell_push_lateness_seconds_bucket{service="webhook", le="2"}', values: 0+100x30 }
      - { series: 'tickwell_push_lateness_seconds_bucket{service="webhook", le="+Inf"}', values: 0+100x30 }
    alert_rule_test:
      - { alertname: PushesLate, eval_time: 17m, exp_alerts: [] }

  - name: PushShardsUnowned fires
    interval: 1m
    input_series:
      - { series: 'tickwell_push_shards{service="webhook"}', values: 32x30 }
    alert_rule_test:
      - alertname: PushShardsUnowned
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Some subscriptions have no engine
              runbook_url: docs/runbook.md#pushshardsunowned
  - name: PushShardsUnowned stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_push_shards{service="webhook", worker="1"}', values: 32x30 }
      - { series: 'tickwell_push_shards{service="webhook", worker="2"}', values: 32x30 }
    alert_rule_test:
      - { alertname: PushShardsUnowned, eval_time: 17m, exp_alerts: [] }

  - name: MailFailing fires
    interval: 1m
    input_series:
      - { series: 'tickwell_mail_attempts_total{service="console", outcome="retried"}', values: 0+1x30 }
    alert_rule_test:
      - alertname: MailFailing
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Mail is not being sent
              runbook_url: docs/runbook.md#mailfailing
  - name: MailFailing stays quiet
    interval: 1m
    input_series:
      - { series: 'tickwell_mail_attempts_total{service="console", outcome="sent"}', values: 0+1x30 }
    alert_rule_test:
      - { alertname: MailFailing, eval_time: 17m, exp_alerts: [] }
