# For compose.yaml. Elsewhere, keep the jobs' names and replace their targets.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: coordinator
    static_configs:
      - targets: ["coordinator:9464"]

  # Docker's DNS has one address for each replica of a service.
  - job_name: worker
    dns_sd_configs:
      - names: [worker]
        type: A
        port: 9464
        refresh_interval: 15s
