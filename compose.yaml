# POSTGRES_PASSWORD=... docker compose up, then open the link that `studio` prints.
services:
  studio:
    build: .
    init: true
    restart: unless-stopped
    ports: ['127.0.0.1:3000:3000']
    volumes: ['studio:/data']
    environment:
      DATABASE_URL: postgresql://eom:${POSTGRES_PASSWORD:?Choose a password}@postgres/eom
      EOM_FALKORDB_URL: redis://falkordb:6379
      EOM_ELASTICSEARCH_URL: http://elasticsearch:9200
      EOM_PUBLIC_URL: ${EOM_PUBLIC_URL:-http://127.0.0.1:3000}
    depends_on:
      postgres: { condition: service_healthy }
      falkordb: { condition: service_started }
      elasticsearch: { condition: service_started }

  postgres:
    image: postgres:17
    restart: unless-stopped
    volumes: ['postgres:/var/lib/postgresql/data']
    environment:
      POSTGRES_USER: eom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, eom]
      interval: 5s
      retries: 20

  falkordb:
    image: falkordb/falkordb-server:v4.16.3
    restart: unless-stopped
    volumes: ['falkordb:/var/lib/falkordb/data']
    environment:
      REDIS_ARGS: --appendonly yes --appendfsync always
      FALKORDB_ARGS: EFFECTS_THRESHOLD 0 TIMEOUT_MAX 86400000 RESULTSET_SIZE -1

  elasticsearch:
    image: elasticsearch:8.19.0
    restart: unless-stopped
    volumes: ['elasticsearch:/usr/share/elasticsearch/data']
    environment:
      discovery.type: single-node
      # It is reachable from this file's network alone.
      xpack.security.enabled: 'false'
      ES_JAVA_OPTS: -Xms512m -Xmx512m

volumes:
  studio:
  postgres:
  falkordb:
  elasticsearch:
