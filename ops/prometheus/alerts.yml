groups:
  - name: luciola
    rules:
      # Three silent hours are normal for one black box and a disaster for another, so the job's own pace sets the
      # limit. Until that is known, the limit is twice the longest probe that Luciola is designed for.
      - alert: LuciolaStalled
        expr: |
          luciola_progress_age_seconds > clamp_min(4 * (luciola_usual_wait_seconds > 0), 30 * 60)
          or
          luciola_progress_age_seconds > 6 * 3600 and luciola_usual_wait_seconds == 0
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} has had no value for {{ $value | humanizeDuration }}"

      - alert: LuciolaNoWorkers
        expr: luciola_workers == 0
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} has no workers, or no broker"

      # A failure of the store ends the coordinator, so this looks back at its last scrape.
      - alert: LuciolaStoreFailing
        expr: last_over_time(luciola_store_failures_total[1d]) > 0
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} cannot use its store; mend the disk and resume"

      # Compaction needs room for a second copy of the store.
      - alert: LuciolaDiskFilling
        expr: |
          luciola_disk_free_bytes < luciola_store_size_bytes + 2^30
          or
          luciola_disk_free_bytes and predict_linear(luciola_disk_free_bytes[6h], 24 * 3600) < 0
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} has {{ $value | humanize1024 }}B of disk left, which may not last a day"

      # A dead coordinator has no metrics that could say "stalled". One that finished is not missed.
      - alert: LuciolaCoordinatorDown
        expr: |
          up{job="coordinator"} == 0
          and on (job, instance)
          last_over_time(luciola_functions{state!="finished"}[1d]) > 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} has gone with its job unfinished; resume it"
