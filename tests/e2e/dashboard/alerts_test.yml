# For `promtool test rules`; metrics_test.c runs it.
rule_files: [../../../packaging/alerts.yml]

tests:
  - name: a failed run alerts until it is retried
    interval: 1m
    input_series:
      - series: backfill_run_state{database="default",job_name="bump",run="a1",state="failed"}
        values: 0 1 1 0
      - series: backfill_run_state{database="default",job_name="bump",run="a1",state="running"}
        values: 1 0 0 1
    alert_rule_test:
      - {alertname: BackfillRunFailed, eval_time: 0m}
      - alertname: BackfillRunFailed
        eval_time: 1m
        exp_alerts:
          - exp_labels: {severity: warning, database: default, job_name: bump, run: a1, state: failed}
            exp_annotations:
              summary: bump on default has ended as failed
              description: See backfillctl status a1, fix the cause, and retry.
      - {alertname: BackfillRunFailed, eval_time: 3m}

  - name: a stalled run alerts, and one that has just been resumed does not
    interval: 1m
    input_series:
      - series: backfill_run_stalled_seconds{database="default",job_name="bump",run="a1"}
        values: 0+60x15
      - series: backfill_run_stalled_seconds{database="default",job_name="resumed",run="b2"}
        values: 0x12 9000 0 0
    alert_rule_test:
      - {alertname: BackfillRunStalled, eval_time: 10m}
      - alertname: BackfillRunStalled
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: warning, database: default, job_name: bump, run: a1}
            exp_annotations:
              summary: bump on default has committed no batch for over 10 minutes
              description: backfillctl status a1 gives the reason.

  - name: a throttled run alerts only if it makes no headway
    interval: 1m
    input_series:
      - series: backfill_run_state{database="default",job_name="bump",run="a1",state="throttled"}
        values: 1x70
      - series: backfill_batches_total{database="default",job_name="bump",run="a1"}
        values: 5x70
      - series: backfill_run_state{database="default",job_name="paced",run="b2",state="throttled"}
        values: 1x70
      - series: backfill_batches_total{database="default",job_name="paced",run="b2"}
        values: 0+1x70
    alert_rule_test:
      - {alertname: BackfillRunThrottled, eval_time: 30m}
      - alertname: BackfillRunThrottled
        eval_time: 65m
        exp_alerts:
          - exp_labels: {severity: info, database: default, job_name: bump, run: a1, state: throttled}
            exp_annotations:
              summary: bump on default has been held back for an hour
              description: backfillctl status a1 says by what.

  - name: each server that stays down is named
    interval: 1m
    input_series:
      - series: backfill_database_up{database="shard1"}
        values: 0x6
      - series: backfill_database_up{database="shard2"}
        values: 1x6
      - series: backfill_redis_up
        values: 0x6
    alert_rule_test:
      - {alertname: BackfillServerAway, eval_time: 2m}
      - alertname: BackfillServerAway
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: warning, database: shard1}
            exp_annotations: {summary: pgbackfill cannot reach database shard1, description: Run backfillctl doctor.}
          - exp_labels: {severity: warning}
            exp_annotations: {summary: pgbackfill cannot reach Redis, description: Run backfillctl doctor.}
