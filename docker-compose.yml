# Put EPURA_URL, SECRET_KEY and POSTGRES_PASSWORD into a file named .env; see docs/deployment.md.
name: epura

x-environment: &environment
  EPURA_URL: ${EPURA_URL:?set it to the site's address}
  SECRET_KEY: ${SECRET_KEY:?set it to 50 or more random characters}
  DATABASE_URL: postgres://epura:${POSTGRES_PASSWORD:?set it to random letters and digits}@postgres/epura
  REDIS_URL: redis://redis:6379/0
  EMAIL_URL: ${EMAIL_URL:-}
  EMAIL_FROM: ${EMAIL_FROM:-}
  EPURA_LOG: json

x-service: &service
  # `migrate` alone builds it: Docker refuses several builds of one tag at once.
  image: epura
  pull_policy: never
  environment: *environment
  restart: unless-stopped
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-worker-check: &worker-check
  test: ["CMD-SHELL", "celery -A epura inspect ping --timeout 10 --destination celery@$$HOSTNAME"]
  interval: 2m
  timeout: 30s
  start_period: 30s

services:
  migrate:
    <<: *service
    build: .
    command: ["epura", "migrate"]
    restart: "no"
    volumes: ["backups:/backups"]
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *service
    command: ["gunicorn", "-c", "python:epura.gunicorn"]
    environment:
      <<: *environment
      EPURA_BIND: 0.0.0.0:8000
      WEB_CONCURRENCY: ${WEB_CONCURRENCY:-2}
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: ["CMD", "python", "-c", "import urllib.request as u; u.urlopen('http://localhost:8000/readyz', timeout=10)"]
      interval: 30s
      timeout: 15s
      start_period: 30s

  worker:
    <<: *service
    command: ["celery", "--quiet", "-A", "epura", "worker", "--queues", "marking", "--concurrency", "2"]
    healthcheck: *worker-check

  bulk-worker:
    <<: *service
    # Against 1024 for the others. `nice` would count only inside its own container.
    cpu_shares: 128
    command: ["celery", "--quiet", "-A", "epura", "worker", "--queues", "bulk", "--exclude-queues", "lms",
              "--concurrency", "1"]
    healthcheck: *worker-check

  # It mostly waits for answers, and a slow LMS must hold up nothing else.
  lms-worker:
    <<: *service
    cpu_shares: 128
    command: ["celery", "--quiet", "-A", "epura", "worker", "--queues", "lms", "--concurrency", "2"]
    healthcheck: *worker-check

  beat:
    <<: *service
    command: ["celery", "--quiet", "-A", "epura", "beat", "--schedule", "beat-schedule"]
    healthcheck:
      # It writes its schedule after each sweep that it sends.
      test: ["CMD-SHELL", "find . -maxdepth 1 -name 'beat-schedule*' -mmin -2 | grep -q ."]
      interval: 1m
      start_period: 1m

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: epura
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to random letters and digits}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "epura"]
      interval: 5s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    # The queue is only a hint, so nothing in it need survive.
    command: ["redis-server", "--save", ""]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s
      retries: 20

volumes:
  database:
  backups:
