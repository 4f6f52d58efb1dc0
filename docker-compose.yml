# A whole site: see docs/operations.md. Secrets come from .env, and have no defaults.
services:
  nginx:
    image: nginx:1.28-alpine
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    networks: [front]
    volumes:
      - ./nginx/nginx.conf:/etc/nginx/nginx.conf:ro
      - ./nginx/upstreams.compose.conf:/etc/nginx/upstreams.conf:ro
      - ./nginx/tls:/etc/nginx/tls:ro
    healthcheck:
      test: ["CMD", "nc", "-z", "127.0.0.1", "443"]
      interval: 10s
    depends_on:
      app: { condition: service_healthy }

  # It has no published port and no fixed name, so that --scale can run several. The image has its health check.
  app:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    networks: [front, back]
    environment:
      BROADSHEET_PUBLIC_URL: ${PUBLIC_URL:?Set PUBLIC_URL in .env}
      BROADSHEET_DATABASE_URL: postgres://broadsheet:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/broadsheet
      BROADSHEET_REDIS_URL: redis://:${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}@redis
      BROADSHEET_TRUSTED_PROXIES: 172.29.80.0/24
      BROADSHEET_BACKUP_DIR: backups
      BROADSHEET_SMTP_URL: ${SMTP_URL:-}
      BROADSHEET_SENTRY_DSN: ${SENTRY_DSN:-}
    volumes:
      - media:/srv/broadsheet/media
      - backups:/srv/broadsheet/backups
      - ./site:/srv/broadsheet/site:ro
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: ["postgres", "-c", "max_connections=400", "-c", "shared_buffers=256MB"]
    shm_size: 256m
    networks: [back]
    environment:
      POSTGRES_USER: broadsheet
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that only sets the database up listens on a socket alone.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=broadsheet"]
      interval: 5s
      start_period: 1m

  redis:
    image: redis:7.2-alpine
    restart: unless-stopped
    # The password goes through a file, since a command line shows in ps.
    command:
      - sh
      - -c
      - echo "requirepass $$REDISCLI_AUTH" > /tmp/redis.conf && exec docker-entrypoint.sh redis-server /tmp/redis.conf --appendonly yes
    networks: [back]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}
    volumes:
      - redis:/data
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 5s

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    networks: [back]
    volumes:
      - ./prometheus/prometheus.compose.yml:/etc/prometheus/prometheus.yml:ro
      - ./prometheus/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus
    healthcheck:
      test: ["CMD", "wget", "-q", "-O", "/dev/null", "http://127.0.0.1:9090/-/ready"]
      interval: 10s

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    # On this machine's loopback only. Reach it through an SSH tunnel.
    ports: ["127.0.0.1:3030:3000"]
    networks: [back, tunnel]
    environment:
      PROMETHEUS_URL: http://prometheus:9090
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?Set GRAFANA_PASSWORD in .env}
      # Each of these would call an outside host.
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_NEWS_NEWS_FEED_ENABLED: "false"
      GF_PLUGINS_PREINSTALL_DISABLED: "true"
      GF_PLUGINS_PUBLIC_KEY_RETRIEVAL_DISABLED: "true"
      GF_SECURITY_DISABLE_GRAVATAR: "true"
    volumes:
      - ./grafana/datasource.yml:/etc/grafana/provisioning/datasources/prometheus.yml:ro
      - ./grafana/dashboards.yml:/etc/grafana/provisioning/dashboards/broadsheet.yml:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    healthcheck:
      test: ["CMD", "wget", "-q", "-O", "/dev/null", "http://127.0.0.1:3000/api/health"]
      interval: 10s
    depends_on:
      prometheus: { condition: service_healthy }

networks:
  front:
    # Fixed, so that the nodes know whose X-Forwarded-For to believe.
    ipam:
      config:
        - subnet: 172.29.80.0/24
  back:
    internal: true
  # A port cannot be published from an internal network.
  tunnel:

volumes:
  postgres:
  redis:
  media:
  backups:
  prometheus:
  grafana:
