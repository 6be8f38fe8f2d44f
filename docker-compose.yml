# A playground with 200,000 posts; docs/deploying.md has more.
#   docker compose up -d --scale worker=3
#   docker compose run --rm enqueue backfill_org_id --wait

x-variables: &variables
  DATABASE_URL: postgresql://postgres:demo@postgres/demo
  REDIS_URL: redis://redis:6379
  BACKFILL_JOBS: /jobs

x-pgbackfill: &pgbackfill
  build: .
  init: true
  environment: *variables
  volumes:
    - ./jobs:/jobs:ro
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  postgres:
    image: postgres:15
    environment:
      POSTGRES_DB: demo
      POSTGRES_PASSWORD: demo
    ports:
      - "127.0.0.1:${POSTGRES_PORT:-15432}:5432"
    volumes:
      - ./demo/posts.sql:/docker-entrypoint-initdb.d/posts.sql:ro
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which stays closed while the posts are loaded.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 2s
      retries: 60

  redis:
    image: redis:7
    ports:
      - "127.0.0.1:${REDIS_PORT:-16379}:6379"
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 15

  worker:
    <<: *pgbackfill
    restart: unless-stopped
    stop_grace_period: 60s
    healthcheck:
      test: [CMD, backfill-worker, --health]
      interval: 10s
      timeout: 5s
      start_period: 10s

  enqueue:
    <<: *pgbackfill
    profiles: [tools]
    entrypoint: [enqueue]
    command: [--help]

  # It starts only when asked for by name, and its log has the link to open.
  dashboard:
    <<: *pgbackfill
    profiles: [dashboard]
    command: [backfillctl, serve, --listen, "0.0.0.0:8080"]
    environment:
      <<: *variables
      BACKFILL_DASHBOARD_TOKEN: ${BACKFILL_DASHBOARD_TOKEN:-}
    ports:
      - "127.0.0.1:${DASHBOARD_PORT:-8080}:8080"

volumes:
  postgres:
