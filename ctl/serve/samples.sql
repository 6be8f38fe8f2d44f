-- A run's rate and batch time in at most about 120 steps, over its last $2 seconds. $1 is the run.
WITH span AS (
    SELECT greatest(first_at, extract(epoch FROM r.started_at), until - $2::integer) AS since, until
    FROM {schema}.runs r,
         LATERAL (SELECT extract(epoch FROM min(at)) AS first_at, extract(epoch FROM max(at)) AS last_at
                  FROM {schema}.samples WHERE run_id = r.id) kept,
         LATERAL (SELECT CASE WHEN r.active THEN extract(epoch FROM clock_timestamp())
                              ELSE least(extract(epoch FROM r.finished_at), last_at + 2) END AS until) ending
    WHERE r.id = $1 AND first_at IS NOT NULL
), grid AS (
    SELECT since, until, 2 * greatest(1, ceil((until - since) / 240))::bigint AS width FROM span
), sums AS (
    SELECT floor(extract(epoch FROM at) / width)::bigint * width AS start,
           sum(rows_scanned) AS scanned, sum(batches) AS batches, sum(batch_ms) AS batch_ms
    FROM {schema}.samples, grid
    WHERE run_id = $1 AND at >= to_timestamp(since - width)
    GROUP BY 1
), steps AS (
    SELECT start, width,
           least(start + width, until) - greatest(start, extract(epoch FROM r.started_at)) AS seconds
    FROM grid, {schema}.runs r, generate_series(floor(since / width)::bigint * width, until::bigint, width) start
    WHERE r.id = $1
)
SELECT coalesce(json_agg(json_build_object(
           'at', start,
           'rate', round((coalesce(scanned, 0) / seconds)::numeric, 1),
           'batch_ms', round((batch_ms / nullif(batches, 0))::numeric, 2)) ORDER BY start), '[]') AS samples
FROM steps LEFT JOIN sums USING (start)
WHERE seconds >= width / 2 -- a step that has hardly begun says little
