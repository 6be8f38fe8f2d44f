-- The runs that count: they are not forgotten, and no later run of the job has the same arguments, as given or
-- with their defaults, and works on the same table. The hashes and OFFSET make each test one step in an index.
CREATE OR REPLACE VIEW {schema}.latest_runs AS
SELECT id, job, args, target, state FROM {schema}.runs r
WHERE forgotten_at IS NULL
  -- Without an order, a job that runs every night would have each of its runs look through the earlier ones.
  AND (SELECT true FROM {schema}.runs later
       WHERE later.job = r.job AND jsonb_hash(later.args) = jsonb_hash(r.args) AND later.args = r.args
         AND later.number > r.number AND (later.target = r.target) IS NOT FALSE ORDER BY later.number LIMIT 1) IS NULL
  AND (SELECT true FROM {schema}.runs later
       WHERE later.job = r.job AND jsonb_hash(later.given) = jsonb_hash(r.given) AND later.given = r.given
         AND later.number > r.number AND (later.target = r.target) IS NOT FALSE ORDER BY later.number LIMIT 1) IS NULL;

-- The steps of each run, by their numbers. A job that is not plain SQL has one. Under @schemas, and before a worker
-- has planned it, a run has none.
CREATE OR REPLACE VIEW {schema}.run_steps AS
SELECT r.id AS run_id, ordinal, (entry->>'line')::integer AS line,
       coalesce(nullif(array_to_string(ARRAY(SELECT jsonb_array_elements_text(entry->'writes')), ', '), ''),
                CASE WHEN entry->'parts'->0 IS NULL THEN entry->>'table' END,
                (SELECT string_agg(format('%I.%I', VARIADIC parse_ident(name)), ', ')
                 FROM jsonb_array_elements_text(entry#>'{ddl,tables}') name)) AS tables,
       entry->>'about' AS action,
       CASE WHEN ordinal < present THEN 'done'
            WHEN ordinal > present OR r.started_at IS NULL THEN 'pending'
            WHEN r.state IN ('succeeded', 'partial') OR r.phase = 'verify' OR r.phase = 'undo' AND r.step_ends ? ordinal::text
                THEN 'done' END AS settled_state,
       ordinal = present AND in_hand->>'step_kind' = 'materialize' AS storing,
       CASE ordinal WHEN 0 THEN jsonb_build_object('at', r.started_at, 'changed', 0, 'skipped', 0)
                   ELSE r.step_ends->(ordinal - 1)::text END AS began,
       r.step_ends->ordinal::text AS ended
FROM {schema}.runs r, coalesce(r.plan->'steps'->r.step, r.plan) in_hand, coalesce((in_hand->>'step')::integer, 0) present,
LATERAL (SELECT DISTINCT ON (1) coalesce((entry->>'step')::integer, 0) AS ordinal, entry
         FROM jsonb_array_elements(coalesce(r.plan->'steps', jsonb_build_array(r.plan))) WITH ORDINALITY listed (entry, place)
         WHERE entry->'actions'->0 IS NOT NULL OR r.kind = 'c' OR entry ? 'about' ORDER BY 1, place) steps;

-- Each run as `backfillctl status` shows it, but for what only Redis knows.
CREATE OR REPLACE VIEW {schema}.status AS
SELECT r.id, r.job, r.args, r.target, shown.state, r.phase, r.active,
       EXISTS (SELECT FROM {schema}.latest_runs WHERE latest_runs.id = r.id) AS latest,
       coalesce(paused.reason, held.reason, stalled.reason) AS reason,
       CASE WHEN r.error IS NOT NULL THEN coalesce(hidden.text, r.error) END AS error,
       nullif(concat_ws('. Also, ', r.advice, CASE WHEN held.resting AND shown.state IN ('running', 'undoing') THEN
           'the server has no core to spare, so a lane rests for the application''s sake; set lanes to overrule that'
       END), '') AS advice,
       coalesce(r.plan->'warnings', '[]') AS warnings,
       CASE WHEN r.state IN ('succeeded', 'partial', 'undone') THEN 100
            WHEN r.phase = 'undo' THEN trunc(share.of_phase, 1)
            ELSE trunc(share.of_walk, 1) END AS progress,
       CASE WHEN goal.rows > sums.phase_scanned
            THEN ceil((goal.rows - sums.phase_scanned) / recent.rate) END AS eta_seconds,
       round(recent.rate, 1) AS rate, r.total,
       sums.rows_scanned, sums.rows_changed, sums.rows_skipped, sums.batches, sums.rows_wrong,
       sums.rows_restored, sums.rows_left, sums.retries, sums.batch_seconds, sums.throttled_seconds,
       sums.lanes_open,
       CASE WHEN r.plan->'tenant_columns' IS NOT NULL THEN sums.tenants END AS tenants_total,
       CASE WHEN r.plan->'tenant_columns' IS NOT NULL THEN sums.tenants_done END AS tenants_done,
       CASE WHEN r.plan->'tenant_columns' IS NOT NULL THEN sums.tenants_failed END AS tenants_failed,
       r.kind, r.settings, r.has_undo, coalesce(paused.flags, '{}') AS paused_by,
       ARRAY(SELECT index_name FROM {schema}.indexes WHERE run_id = r.id ORDER BY 1) AS indexes_dropped,
       r.started_by,
       CASE r.state WHEN 'accepted' THEN r.accepted_by END AS accepted_by,
       CASE r.state WHEN 'accepted' THEN r.accepted_at END AS accepted_at,
       CASE r.state WHEN 'accepted' THEN r.accepted_reason END AS accepted_reason,
       r.created_at, r.started_at, r.finished_at,
       round(extract(epoch FROM coalesce(r.finished_at, clock_timestamp()) - r.started_at)::numeric, 3)
           AS elapsed_seconds,
       CASE WHEN r.active THEN round(extract(epoch FROM clock_timestamp() - sums.moved_at)::numeric, 3) END
           AS idle_seconds,
       (SELECT count(*) FROM {schema}.errors WHERE run_id = r.id AND kind = 'failed') AS rows_failed,
       (SELECT coalesce(json_agg(json_build_object(
                   'step', ordinal + 1, 'line', line, 'table', tables, 'action', action,
                   'state', coalesce(settled_state, shown.state),
                   'storing', coalesce(storing AND r.active AND settled_state IS NULL, false),
                   'rows_changed', (reached->>'changed')::bigint - (began->>'changed')::bigint,
                   'rows_skipped', (reached->>'skipped')::bigint - (began->>'skipped')::bigint,
                   'elapsed_seconds',
                   round(extract(epoch FROM (reached->>'at')::timestamptz - (began->>'at')::timestamptz)::numeric, 3))
                   ORDER BY ordinal), '[]')
        FROM {schema}.run_steps, LATERAL (SELECT CASE
            WHEN settled_state IS NOT NULL THEN CASE settled_state WHEN 'done' THEN ended END
            ELSE jsonb_build_object('at', coalesce(r.finished_at, clock_timestamp()), 'changed', sums.rows_changed,
                                    'skipped', sums.rows_skipped) END) so_far (reached)
        WHERE run_id = r.id) AS steps
FROM {schema}.runs r
CROSS JOIN LATERAL (
    -- An error may quote a row.
    SELECT CASE WHEN r.secured AND row_security_active(to_regclass($pgbackfill_name${schema}$pgbackfill_name$ || '.errors'))
                THEN 'an error that row-level security hides from this role' END AS text
) hidden
CROSS JOIN LATERAL (
    -- The lanes, of which there may be very many, are read once.
    SELECT coalesce(sum(scanned) FILTER (WHERE phase = 'walk'), 0) AS rows_scanned,
           coalesce(sum(changed) FILTER (WHERE phase = 'walk'), 0) AS rows_changed,
           coalesce(sum(skipped) FILTER (WHERE phase = 'walk'), 0) AS rows_skipped,
           coalesce(sum(batches) FILTER (WHERE phase = 'walk'), 0) AS batches,
           coalesce(sum(skipped) FILTER (WHERE phase = 'verify'), 0) AS rows_wrong,
           coalesce(sum(changed) FILTER (WHERE phase = 'undo'), 0) AS rows_restored,
           coalesce(sum(untouched), 0) AS rows_left,
           coalesce(sum(scanned) FILTER (WHERE phase = r.phase), 0) AS phase_scanned,
           coalesce(sum(retries), 0) AS retries,
           round(coalesce(sum(batch_ms) FILTER (WHERE phase = 'walk'), 0)::numeric / 1000, 3) AS batch_seconds,
           round(coalesce(sum(throttled_ms), 0)::numeric / 1000, 3) AS throttled_seconds,
           coalesce(sum(lanes) FILTER (WHERE state = 'open' AND r.active), 0) AS lanes_open,
           coalesce(sum(tenants) FILTER (WHERE phase = 'walk'), 0) AS tenants,
           coalesce(sum(tenants) FILTER (WHERE phase = 'walk' AND state = 'done'), 0) AS tenants_done,
           coalesce(sum(tenants) FILTER (WHERE phase = 'walk' AND state = 'failed'), 0) AS tenants_failed,
           max(moved_at) AS moved_at
    FROM (SELECT phase, state, count(*) AS lanes, count(tenant) AS tenants, sum(rows_scanned) AS scanned,
                 sum(rows_changed) AS changed, sum(rows_skipped) AS skipped, sum(rows_left) AS untouched,
                 sum(batches) AS batches, sum(batch_ms) AS batch_ms, sum(retries) AS retries,
                 -- A hold is added to its lane's row only when it ends.
                 sum(throttled_ms + CASE WHEN hold = 'throttled' THEN greatest(0, floor(1000 * extract(
                     epoch FROM coalesce(r.finished_at, now()) - updated_at))) ELSE 0 END) AS throttled_ms,
                 max(updated_at) FILTER (WHERE batches > 0) AS moved_at
          FROM {schema}.lanes WHERE run_id = r.id GROUP BY phase, state) groups
) sums
CROSS JOIN LATERAL (
    SELECT (array_agg(coalesce('tenant ' || tenant || ': ', '')
                      || CASE WHEN hold = 'retrying' THEN coalesce(hidden.text, reason) ELSE reason END
                      ORDER BY hold = 'waiting', tenant IS NULL, lane)
               FILTER (WHERE reason IS NOT NULL))[1] AS reason,
           bool_and(hold IS NOT DISTINCT FROM 'throttled') AS throttled,
           bool_and(hold IS NOT DISTINCT FROM 'waiting') AND count(reason) > 0 AS waiting,
           bool_and(hold IS NOT NULL) AS all_held,
           bool_or(hold = 'waiting' AND reason IS NULL) AS resting
    FROM (SELECT l.lane, tenant, coalesce(w.reason, l.reason) AS reason,
                 CASE WHEN w.lane IS NULL THEN l.hold ELSE w.hold END AS hold
          FROM {schema}.lanes l
          LEFT JOIN {schema}.long_work w ON w.run_id = r.id AND w.lane = l.lane AND valid_until > statement_timestamp()
          WHERE l.run_id = r.id AND state = 'open' AND r.active) open_lanes
) held
CROSS JOIN LATERAL (
    SELECT array_agg(flag ORDER BY place) AS flags,
           string_agg('held by the flag "' || flag || '"' || coalesce(' for another ' || CASE
               WHEN remaining < '1 minute' THEN to_char(remaining, 'FMSS"s"')
               WHEN remaining < '1 hour' THEN to_char(remaining, 'FMMI"m" SS"s"')
               WHEN remaining < '1 day' THEN to_char(remaining, 'FMHH24"h" MI"m"')
               ELSE to_char(remaining, 'FMDD"d" FMHH24"h"') END, ''), '; ' ORDER BY place) AS reason
    FROM unnest(ARRAY['paused', 'paused:' || r.job, 'paused-run:' || r.id]) WITH ORDINALITY own (flag, place)
    JOIN (SELECT flag, until - statement_timestamp() AS remaining FROM {schema}.pauses) recorded USING (flag)
    WHERE r.active AND (remaining IS NULL OR remaining > '0')
) paused
CROSS JOIN LATERAL (
    SELECT CASE WHEN paused.flags IS NOT NULL THEN 'paused'
                WHEN held.throttled THEN 'throttled'
                WHEN held.waiting THEN 'waiting'
                ELSE r.state END AS state
) shown
CROSS JOIN LATERAL (SELECT CASE r.phase WHEN 'walk' THEN r.total ELSE r.phase_total END AS rows) goal
CROSS JOIN LATERAL (
    -- A total is an estimate, so only the end of a run makes 100.
    SELECT CASE WHEN r.total > 0 THEN least(99.9, coalesce(
                    low + (high - low) * least(1, (sums.rows_scanned - scanned_before) / greatest(step_rows, 1)),
                    100 * sums.rows_scanned / r.total)) END AS of_walk,
           CASE WHEN goal.rows > 0 THEN least(99.9, 100 * sums.phase_scanned / goal.rows) END AS of_phase
    FROM jsonb_to_record(coalesce(r.step_share, '{}')) AS step (low numeric, high numeric, scanned_before numeric, step_rows numeric)
) share
CROSS JOIN LATERAL (
    -- Two samples or more of the last half minute, the last recent. None was begun before the run, its settings or
    -- the end of a pause: pause_counter holds the time when a flag last changed, in microseconds.
    SELECT CASE WHEN max(at) > min(at) AND max(at) > now() - interval '15 seconds'
                THEN nullif(sum(rows_scanned), 0) / extract(epoch FROM clock_timestamp() - min(at))::numeric
           END AS rate
    FROM {schema}.samples
    WHERE run_id = r.id AND shown.state IN ('running', 'undoing') AND held.all_held IS NOT TRUE
      AND at >= greatest(now() - interval '30 seconds', r.started_at, r.tuned_at,
                         (SELECT max(changed) FROM {schema}.pause_counter, to_timestamp(counter / 1e6) changed
                          WHERE changed <= clock_timestamp()),
                         (SELECT max(until) FROM {schema}.pauses WHERE until <= now()))
) recent
LEFT JOIN LATERAL (
    -- What a run is doing that has gone 30 seconds without a batch, and that nothing holds.
    SELECT 'no batch for ' || floor(extract(epoch FROM clock_timestamp() - moved.at)) || 's: ' || coalesce(
        (SELECT 'process ' || a.pid || ' is still in one transaction of lane ' || l.lane
                || coalesce(', waiting for ' || a.wait_event_type || ':' || a.wait_event, '')
         FROM {schema}.lanes l JOIN pg_stat_activity a ON a.backend_xid = l.xmax
         WHERE l.run_id = r.id AND l.state = 'open' ORDER BY l.lane LIMIT 1),
        (SELECT 'resting for another ' || ceil(extract(epoch FROM min(not_before) - clock_timestamp()))
                || 's, for sleep or max-rate'
         FROM {schema}.lanes WHERE run_id = r.id AND state = 'open' AND updated_at > r.tuned_at
           AND not_before > clock_timestamp()),
        'none is open in the database; workers are absent, busy, running its @command, or logging why not' || coalesce(
            (SELECT '; other runs have ' || nullif(count(*), 0) || ' in flight, which max-batches limits'
             FROM pg_locks JOIN pg_database d ON d.oid = database
             WHERE datname = current_database() AND locktype = 'advisory' AND classid = {own_lock_class}
               AND objsubid = 2), '')) AS reason
    FROM (SELECT greatest(r.tuned_at, (SELECT max(at) FROM {schema}.samples WHERE run_id = r.id),
                          (SELECT max(completed_at) FROM {schema}.lanes WHERE run_id = r.id)) AS at
          WHERE r.active AND paused.reason IS NULL AND held.reason IS NULL OFFSET 0) moved
    WHERE moved.at < clock_timestamp() - interval '30 seconds'
) stalled ON true;
