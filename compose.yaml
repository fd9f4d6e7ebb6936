# Fitxa on PostgreSQL and a Chroma server. docs/deployment.md has the steps.
name: fitxa

x-fitxa: &fitxa
  build: .
  init: true
  restart: unless-stopped
  # Further settings, such as FITXA_HOSTS, FITXA_MODEL and the provider's key.
  env_file:
    - path: fitxa.env
      required: false
  environment:
    FITXA_DATABASE_URL: postgresql://fitxa:${POSTGRES_PASSWORD:?set it in .env}@postgres/fitxa
    FITXA_CHROMA_URL: http://chroma:8000
  depends_on:
    postgres: {condition: service_healthy}
    chroma: {condition: service_started}

services:
  web:
    <<: *fitxa
    command: fitxa serve --host 0.0.0.0 --no-worker
    ports: ["127.0.0.1:8000:8000"]

  worker:
    <<: *fitxa
    command: fitxa worker
    healthcheck: {disable: true}

  # The same image, so that Chroma's server and client are of one version.
  chroma:
    build: .
    init: true
    restart: unless-stopped
    command: chroma run --path /data --host 0.0.0.0 --port 8000
    healthcheck: {disable: true}
    volumes: ["chroma:/data"]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: fitxa
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username fitxa
      interval: 5s
    volumes: ["postgres:/var/lib/postgresql/data"]

volumes:
  chroma:
  postgres:
