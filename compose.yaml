# LUCIOLA_INPUT=./expressions.txt docker compose up --build --scale worker=8
# The dashboard is at http://127.0.0.1:3000. See docs/monitoring.md.

x-confined: &confined
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-luciola: &luciola
  <<: *confined
  build:
    context: .
    dockerfile: ops/Dockerfile
  user: "10001:10001"
  init: true

x-patience: &patience
  interval: 10s
  timeout: 5s
  retries: 6
  start_period: 60s

x-serves-metrics: &serves-metrics
  <<: *patience
  test: [CMD, bash, -c, ": </dev/tcp/127.0.0.1/9464"]

services:
  kafka:
    <<: *luciola
    command: broker --dir /data --host 0.0.0.0 --advertise kafka --port 9092
    volumes: ["kafka:/data"]
    restart: unless-stopped
    stop_grace_period: 1m
    healthcheck:
      <<: *patience
      test: [CMD, bash, -c, ": </dev/tcp/127.0.0.1/9092"]

  # The same command resumes, so a restart loses nothing. The result is /data/NAME.txt, for the job's name.
  coordinator:
    <<: *luciola
    command: >-
      reconstruct /input.txt --output /data/${LUCIOLA_JOB:-result}.txt
      --kafka kafka:9092 --job ${LUCIOLA_JOB:-result}
      --metrics-host 0.0.0.0 --metrics-port 9464
    volumes:
      - jobs:/data
      - type: bind
        source: ${LUCIOLA_INPUT:-./ops/benchmarks/f1.txt}
        target: /input.txt
        read_only: true
    restart: on-failure:5
    depends_on:
      kafka: { condition: service_healthy }
    healthcheck: *serves-metrics

  worker:
    <<: *luciola
    command: >-
      worker --kafka kafka:9092 --job ${LUCIOLA_JOB:-result} --threads ${LUCIOLA_THREADS:-1}
      --metrics-host 0.0.0.0 --metrics-port 9464
    deploy:
      replicas: 2
    restart: on-failure:5
    depends_on:
      kafka: { condition: service_healthy }
    healthcheck: *serves-metrics

  prometheus:
    <<: *confined
    image: prom/prometheus:v3.5.0
    user: "65534:65534"
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=90d
    volumes:
      - ./ops/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    ports: ["127.0.0.1:9090:9090"]
    restart: unless-stopped
    healthcheck:
      <<: *patience
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:9090/-/ready"]

  # Anybody who reaches the port may look, and nobody can log in: there is no password to leave at its default.
  grafana:
    <<: *confined
    image: grafana/grafana:12.1.1
    user: "472"
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_BASIC_ENABLED: "false"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_AUTH_DISABLE_LOGIN: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/luciola.json
    volumes:
      - ./ops/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./ops/grafana/dashboards:/etc/grafana/dashboards:ro
    ports: ["127.0.0.1:3000:3000"]
    restart: unless-stopped
    depends_on:
      prometheus: { condition: service_healthy }
    healthcheck:
      <<: *patience
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:3000/api/health"]

volumes:
  kafka:
  jobs:
  prometheus:
