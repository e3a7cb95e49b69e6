# promtool test rules ops/prometheus/alerts-test.yml
rule_files:
  - alerts.yml
evaluation_interval: 5m

tests:
  - name: the limit of silence follows the cost of a probe
    interval: 5m
    input_series:
      - { series: 'luciola_progress_age_seconds{instance="quick"}', values: 0+300x160 }
      - { series: 'luciola_usual_wait_seconds{instance="quick"}', values: 0.1+0x160 }
      - { series: 'luciola_progress_age_seconds{instance="new"}', values: 0+300x160 }
      - { series: 'luciola_usual_wait_seconds{instance="new"}', values: 0+0x160 }
      - { series: 'luciola_progress_age_seconds{instance="slow"}', values: 0+300x160 }
      - { series: 'luciola_usual_wait_seconds{instance="slow"}', values: 10800+0x160 }
    alert_rule_test:
      - { alertname: LuciolaStalled, eval_time: 25m, exp_alerts: [] }
      - alertname: LuciolaStalled
        eval_time: 5h
        exp_alerts:
          - exp_labels: { instance: quick, severity: critical }
            exp_annotations: { summary: quick has had no value for 5h 0m 0s }
      - alertname: LuciolaStalled
        eval_time: 11h
        exp_alerts:
          - exp_labels: { instance: quick, severity: critical }
            exp_annotations: { summary: quick has had no value for 11h 0m 0s }
          - exp_labels: { instance: new, severity: critical }
            exp_annotations: { summary: new has had no value for 11h 0m 0s }
    promql_expr_test:
      - expr: count(ALERTS{alertname="LuciolaStalled", instance="slow"})
        eval_time: 13h
        exp_samples: [{ labels: "{}", value: 1 }]

  - name: a short gap between workers is no alarm
    interval: 5m
    input_series:
      - { series: 'luciola_workers{instance="a"}', values: 8 0 0 8 0 0 0 8 }
    alert_rule_test:
      - { alertname: LuciolaNoWorkers, eval_time: 10m, exp_alerts: [] }
      - alertname: LuciolaNoWorkers
        eval_time: 30m
        exp_alerts:
          - exp_labels: { instance: a, severity: warning }
            exp_annotations: { summary: "a has no workers, or no broker" }
      - { alertname: LuciolaNoWorkers, eval_time: 35m, exp_alerts: [] }

  - name: a failure of the store outlives its process, until the job is resumed
    interval: 5m
    input_series:
      - { series: 'luciola_store_failures_total{instance="a"}', values: 0 0 1 stale _x20 0 0 }
    alert_rule_test:
      - { alertname: LuciolaStoreFailing, eval_time: 5m, exp_alerts: [] }
      - alertname: LuciolaStoreFailing
        eval_time: 1h
        exp_alerts:
          - exp_labels: { instance: a, severity: critical }
            exp_annotations: { summary: a cannot use its store; mend the disk and resume }
      - { alertname: LuciolaStoreFailing, eval_time: 125m, exp_alerts: [] }

  - name: a disk is too small for compaction, or shrinks fast
    interval: 5m
    input_series:
      - { series: 'luciola_disk_free_bytes{instance="roomy"}', values: 1e12-1e8x12 }
      - { series: 'luciola_store_size_bytes{instance="roomy"}', values: 1e9+1e8x12 }
      - { series: 'luciola_disk_free_bytes{instance="tight"}', values: 4294967296+0x12 }
      - { series: 'luciola_store_size_bytes{instance="tight"}', values: 4e9+0x12 }
      - { series: 'luciola_disk_free_bytes{instance="shrinking"}', values: 107374182400-1073741824x12 }
      - { series: 'luciola_store_size_bytes{instance="shrinking"}', values: 1e6+0x12 }
    alert_rule_test:
      - { alertname: LuciolaDiskFilling, eval_time: 20m, exp_alerts: [] }
      - alertname: LuciolaDiskFilling
        eval_time: 1h
        exp_alerts:
          - exp_labels: { instance: tight, severity: warning }
            exp_annotations: { summary: "tight has 4GiB of disk left, which may not last a day" }
          - exp_labels: { instance: shrinking, severity: warning }
            exp_annotations: { summary: "shrinking has 88GiB of disk left, which may not last a day" }

  - name: only a coordinator with work left is missed
    interval: 5m
    input_series:
      - { series: 'up{job="coordinator", instance="killed"}', values: 1 1 0+0x10 }
      - { series: 'luciola_functions{job="coordinator", instance="killed", state="lifting"}', values: 3 2 stale }
      - { series: 'up{job="coordinator", instance="done"}', values: 1 1 0+0x10 }
      - { series: 'luciola_functions{job="coordinator", instance="done", state="lifting"}', values: 3 0 stale }
      - { series: 'luciola_functions{job="coordinator", instance="done", state="finished"}', values: 0 3 stale }
    alert_rule_test:
      - { alertname: LuciolaCoordinatorDown, eval_time: 10m, exp_alerts: [] }
      - alertname: LuciolaCoordinatorDown
        eval_time: 30m
        exp_alerts:
          - exp_labels: { job: coordinator, instance: killed, severity: critical }
            exp_annotations: { summary: killed has gone with its job unfinished; resume it }
