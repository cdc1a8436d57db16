# Tickwell on one server, against the live exchanges. See docs/deploy-server.md.
name: tickwell

x-container: &container
  restart: unless-stopped
  security_opt: [no-new-privileges:true]
  logging:
    driver: local
    options: { max-size: 20m, max-file: "5" }

x-database: &database
  DATABASE_URL: postgres://tickwell@postgres:5432/tickwell
  PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env, to the output of openssl rand -hex 32}

x-settings: &settings
  <<: *database
  VALKEY_URL: redis://:${VALKEY_PASSWORD:?set it in .env, to the output of openssl rand -hex 32}@valkey:6379
  USAGE_QUEUE_URL: http://queue:9324/000000000000/usage
  PUBLIC_URL: ${PUBLIC_URL:?set it in .env, to an address such as https://prices.example.com}
  TRUSTED_PROXIES: ${FRONT_NETWORK:-172.29.86}.2
  LOG_LEVEL: ${LOG_LEVEL:-}
  JOBS: "off"
  # The queue checks no signature, but without these the AWS SDK would search the network for some.
  AWS_ACCESS_KEY_ID: unused
  AWS_SECRET_ACCESS_KEY: unused

x-tickwell: &tickwell
  <<: *container
  image: tickwell:${TICKWELL_TAG:-local}
  # The image is built here. A registry's image of that name is someone else's.
  pull_policy: never
  init: true
  cap_drop: [ALL]

x-service: &service
  <<: *tickwell
  networks: [front, stores]
  # A node drains for 2 s, and then has 20 s to finish.
  stop_grace_period: 40s
  ulimits:
    nofile: 65536
  depends_on:
    migrate: { condition: service_completed_successfully }
    valkey: { condition: service_healthy }
    queue: { condition: service_started }

services:
  proxy:
    <<: *container
    image: caddy:2.11-alpine
    working_dir: /etc/caddy
    # Caddy would take a closing slash for the only path to serve.
    command: [sh, -c, 'SITE="$${PUBLIC_URL%/}" exec caddy run']
    environment:
      PUBLIC_URL: ${PUBLIC_URL:?set it in .env, to an address such as https://prices.example.com}
    # IPv4 only: Docker relays IPv6 callers to this network from one address of its own, and they would share its limits.
    ports:
      - ${BIND_ADDRESS:-0.0.0.0}:80:80
      - ${BIND_ADDRESS:-0.0.0.0}:443:443
    networks:
      front:
        ipv4_address: ${FRONT_NETWORK:-172.29.86}.2
    volumes:
      - ./deploy/caddy:/etc/caddy:ro
      - certificates:/data
    stop_grace_period: 40s
    ulimits:
      nofile: 65536

  migrate:
    <<: *tickwell
    build: .
    command: [migrate]
    environment: *database
    restart: "no"
    healthcheck: { disable: true }
    networks: [stores]
    depends_on:
      postgres: { condition: service_healthy }

  lpo:
    <<: *service
    command: [serve, lpo]
    environment:
      <<: *settings
      NODE_NAME: lpo
      WORKERS: ${LPO_WORKERS:-1}
    ports:
      - ${UDP_BIND_ADDRESS:-0.0.0.0}:2679:2679/udp
    volumes:
      - spool:/var/lib/tickwell/spool

  lrs:
    <<: *service
    command: [serve, lrs]
    environment:
      <<: *settings
      NODE_NAME: lrs
      ADMIN_KEY: ${ADMIN_KEY:?set it in .env, to the output of openssl rand -hex 32}
    ports:
      - ${UDP_BIND_ADDRESS:-0.0.0.0}:2680:2680/udp

  webhook:
    <<: *service
    command: [serve, webhook]
    environment:
      <<: *settings
      NODE_NAME: webhook
      KEY_ENCRYPTION_SECRET: ${KEY_ENCRYPTION_SECRET:?set it in .env, to the output of openssl rand -hex 32}
      FCM_SERVICE_ACCOUNT: ${FCM_SERVICE_ACCOUNT:-}

  market:
    <<: *service
    command: [serve, market]
    environment:
      <<: *settings
      NODE_NAME: market
      KEY_ENCRYPTION_SECRET: ${KEY_ENCRYPTION_SECRET:?set it in .env, to the output of openssl rand -hex 32}
      ADMIN_KEY: ${ADMIN_KEY:?set it in .env, to the output of openssl rand -hex 32}
    volumes:
      - spool:/var/lib/tickwell/spool

  # It also runs the jobs and sends the mail, so no other container needs Stripe's or SES's secrets.
  console:
    <<: *service
    command: [serve, console]
    environment:
      <<: *settings
      NODE_NAME: console
      JOBS: "on"
      ADMIN_KEY: ${ADMIN_KEY:?set it in .env, to the output of openssl rand -hex 32}
      KEY_ENCRYPTION_SECRET: ${KEY_ENCRYPTION_SECRET:?set it in .env, to the output of openssl rand -hex 32}
      STRIPE_SECRET_KEY: ${STRIPE_SECRET_KEY:-}
      STRIPE_WEBHOOK_SECRET: ${STRIPE_WEBHOOK_SECRET:-}
      FUNDAMENTALS_API_KEY: ${FUNDAMENTALS_API_KEY:-}
      MAIL_FROM: ${MAIL_FROM:-}
      MAIL_FEEDBACK_QUEUE_URL: ${MAIL_FEEDBACK_QUEUE_URL:-}
      AWS_REGION: ${SES_REGION:-}
      AWS_ACCESS_KEY_ID: ${SES_ACCESS_KEY_ID:-unused}
      AWS_SECRET_ACCESS_KEY: ${SES_SECRET_ACCESS_KEY:-unused}

  writer:
    <<: *service
    command: [serve, writer]
    environment:
      <<: *settings
      NODE_NAME: writer

  postgres:
    <<: *container
    image: postgres:17-bookworm
    # The services' pools together can pass the default of 100.
    command: [postgres, -c, max_connections=300, -c, shared_buffers=512MB, -c, max_wal_size=4GB]
    environment:
      POSTGRES_USER: tickwell
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, to the output of openssl rand -hex 32}
      POSTGRES_INITDB_ARGS: --locale=C --encoding=UTF8 --data-checksums
      PGUSER: tickwell
    healthcheck:
      # Over TCP, because the server that first sets the database up answers on the socket, and then stops.
      test: [CMD, pg_isready, --host=127.0.0.1]
      interval: 5s
      start_period: 5m
    shm_size: 256mb
    networks: [stores]
    volumes:
      - postgres:/var/lib/postgresql/data
    stop_grace_period: 60s

  valkey:
    <<: *container
    image: valkey/valkey:8.1-alpine
    # All that it holds can be rebuilt, so a snapshot is enough, and a failed one must not stop it.
    command:
      - valkey-server
      - --requirepass
      - ${VALKEY_PASSWORD:?set it in .env, to the output of openssl rand -hex 32}
      - --save
      - "60"
      - "1"
      - --stop-writes-on-bgsave-error
      - "no"
      - --maxmemory
      - 512mb
      - --maxmemory-policy
      - volatile-lru
    environment:
      REDISCLI_AUTH: ${VALKEY_PASSWORD:?set it in .env, to the output of openssl rand -hex 32}
    healthcheck:
      test: [CMD-SHELL, valkey-cli ping | grep -q PONG]
      interval: 5s
    networks: [stores]
    volumes:
      - valkey:/data

  queue:
    <<: *container
    image: softwaremill/elasticmq:1.7.1
    networks: [stores]
    volumes:
      - ./deploy/queue/elasticmq.conf:/opt/elasticmq.conf:ro
      - queue:/data
    stop_grace_period: 30s

  prometheus:
    <<: *container
    profiles: [monitoring]
    image: prom/prometheus:v3.5.0
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=30d
      - --storage.tsdb.retention.size=5GB
    ports:
      - 127.0.0.1:9090:9090
    networks: [front]
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    <<: *container
    profiles: [monitoring]
    image: grafana/grafana:12.1.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it in .env, to the output of openssl rand -hex 32}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/prices.json
    ports:
      - 127.0.0.1:3000:3000
    networks: [front]
    volumes:
      - ./deploy/grafana/provisioning/datasources:/etc/grafana/provisioning/datasources:ro
      - ./deploy/grafana/provisioning/dashboards:/etc/grafana/provisioning/dashboards:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana

networks:
  front:
    ipam:
      config:
        # Other containers get addresses from the upper half, so none can take the proxy's.
        - subnet: ${FRONT_NETWORK:-172.29.86}.0/24
          ip_range: ${FRONT_NETWORK:-172.29.86}.128/25
          gateway: ${FRONT_NETWORK:-172.29.86}.1
  stores:
    internal: true

volumes:
  certificates:
  grafana:
  postgres:
  prometheus:
  queue:
  spool:
  valkey:
