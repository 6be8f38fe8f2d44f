-- $1 run, $2 job, $3 only active runs, $4 only the latest, $5 how many ended runs, $6 the database's name,
-- $7 only those that count for a gate in this session. The plan is generic, so the mark in WHERE repeats a condition that
-- an index serves.
WITH counted AS MATERIALIZED (
    SELECT id, lapse FROM {schema}.counted_runs($2::text, {schema}.session_path()) WHERE $7::boolean
), wanted AS (
    SELECT id, number, active, finished_at, comes_after, plan->'arguments' AS declared,
           NOT active AND state IN ('failed', 'partial')
               AND EXISTS (SELECT FROM {schema}.latest_runs WHERE latest_runs.id = r.id) AS needs_attention
    FROM {schema}.runs r
    WHERE {narrowed} AND ($1::text IS NULL OR id = $1) AND ($2::text IS NULL OR job = $2)
      AND (NOT $4::boolean OR EXISTS (SELECT FROM {schema}.latest_runs WHERE latest_runs.id = r.id))
      AND (NOT $7::boolean OR id IN (SELECT id FROM counted))
), chosen AS (
    SELECT * FROM wanted WHERE active
    UNION ALL
    SELECT * FROM wanted WHERE needs_attention AND NOT $3::boolean
    UNION ALL
    (SELECT * FROM wanted WHERE NOT active AND NOT needs_attention AND NOT $3::boolean
     ORDER BY finished_at DESC LIMIT nullif($5::bigint, 0))
)
SELECT status.*, $6::text AS database, (SELECT lapse FROM counted WHERE id = chosen.id),
       -- A migration's run that no worker has seen has no reason yet.
       (SELECT format('comes after %s, whose run is %s', job, state) FROM {schema}.awaited_runs(chosen.comes_after)
        WHERE status.state = 'queued' AND status.reason IS NULL LIMIT 1) AS unseen_reason,
       -- In the order of the job's @arg lines, which jsonb does not keep.
       (SELECT coalesce(json_object_agg(key, value ORDER BY place), '{}') FROM jsonb_each(status.args)
        LEFT JOIN jsonb_array_elements(chosen.declared) WITH ORDINALITY arguments (argument, place)
               ON argument->>'name' = key) AS ordered_args
-- OFFSET keeps the view from summing the lanes of runs that were not chosen.
FROM chosen, LATERAL (SELECT * FROM {schema}.status WHERE id = chosen.id OFFSET 0) status
ORDER BY chosen.number DESC
