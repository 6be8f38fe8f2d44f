# Example alerts on the metrics of `backfillctl serve`. Add this file to Prometheus's rule_files.
groups:
  - name: pgbackfill
    rules:
      - alert: BackfillRunFailed
        expr: backfill_run_state{state=~"failed|partial"} == 1
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job_name }} on {{ $labels.database }} has ended as {{ $labels.state }}"
          description: "See backfillctl status {{ $labels.run }}, fix the cause, and retry."

      # `for` lets the first batch after a long pause come in.
      - alert: BackfillRunStalled
        expr: backfill_run_stalled_seconds > 600
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job_name }} on {{ $labels.database }} has committed no batch for over 10 minutes"
          description: "backfillctl status {{ $labels.run }} gives the reason."

      - alert: BackfillRunThrottled
        expr: backfill_run_state{state="throttled"} == 1 and ignoring (state) increase(backfill_batches_total[10m]) == 0
        for: 1h
        labels: {severity: info}
        annotations:
          summary: "{{ $labels.job_name }} on {{ $labels.database }} has been held back for an hour"
          description: "backfillctl status {{ $labels.run }} says by what."

      - alert: BackfillServerAway
        expr: backfill_database_up == 0 or backfill_redis_up == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "pgbackfill cannot reach {{ with $labels.database }}database {{ . }}{{ else }}Redis{{ end }}"
          description: "Run backfillctl doctor."
