# Put POSTGRES_PASSWORD in .env, then: docker compose up --build --scale worker=3
# docs/operations.md has the rest.

x-redoubt: &redoubt
  build: .
  init: true
  restart: unless-stopped
  # Redoubt gives itself 30 seconds to stop.
  stop_grace_period: 35s
  depends_on:
    postgres:
      condition: service_healthy

x-settings: &settings
  DATABASE_URL: postgresql://redoubt@postgres:5432/redoubt
  # Apart from the URL, so that it may hold any character.
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
  REDOUBT_LOG_LEVEL: ${REDOUBT_LOG_LEVEL:-}

x-health: &health
  interval: 10s
  timeout: 5s
  retries: 3
  start_period: 60s

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_USER: redoubt
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      <<: *health
      # Over TCP, because the image's first start runs a passing server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=redoubt]

  app:
    <<: *redoubt
    command: [serve, --no-worker]
    ports:
      - ${REDOUBT_PUBLISH:-127.0.0.1:3000}:3000
    environment:
      <<: *settings
      REDOUBT_URL: ${REDOUBT_URL:-}
      REDOUBT_SECRET: ${REDOUBT_SECRET:-}
      REDOUBT_SIGN_UP: ${REDOUBT_SIGN_UP:-}
      REDOUBT_MAIL_FROM: ${REDOUBT_MAIL_FROM:-}
      REDOUBT_RATE_LIMIT: ${REDOUBT_RATE_LIMIT:-}
      REDOUBT_TRUST_PROXY: ${REDOUBT_TRUST_PROXY:-}
      REDOUBT_METRICS_TOKEN: ${REDOUBT_METRICS_TOKEN:-}
      SMTP_URL: ${SMTP_URL:-}
    healthcheck:
      <<: *health
      test:
        - CMD
        - node
        - --eval
        - fetch('http://127.0.0.1:' + process.env.PORT + '/readyz').then(({ ok }) => process.exit(+!ok))

  worker:
    <<: *redoubt
    command: [worker]
    environment:
      <<: *settings
      REDOUBT_CONCURRENCY: ${REDOUBT_CONCURRENCY:-2}
      REDOUBT_MEMORY_MB: ${REDOUBT_MEMORY_MB:-}
      REDOUBT_HEALTH_PORT: '3000'
    healthcheck:
      <<: *health
      test:
        - CMD
        - node
        - --eval
        - fetch('http://127.0.0.1:' + process.env.REDOUBT_HEALTH_PORT + '/healthz').then(({ ok }) => process.exit(+!ok))

volumes:
  database:
