-- For how long each active run has committed no batch. Time for which its lanes are held on purpose
-- (a throttle, sleep, window or @ready) does not count; a back-off after an error does.
SELECT coalesce(json_object_agg(r.id, CASE WHEN lanes.held THEN 0 ELSE greatest(0, idle.seconds) END), '{}') AS stalls
FROM {schema}.runs r
CROSS JOIN LATERAL (
    SELECT bool_and(coalesce(hold IN ('waiting', 'throttled'), false)) FILTER (WHERE state = 'open') AS held,
           max(not_before) FILTER (WHERE hold IS DISTINCT FROM 'retrying') AS rest_ends
    FROM {schema}.lanes WHERE run_id = r.id AND state <> 'done'
) lanes
CROSS JOIN LATERAL (
    SELECT round(extract(epoch FROM clock_timestamp() - greatest(r.tuned_at, lanes.rest_ends, max(at)))) AS seconds
    FROM {schema}.samples WHERE run_id = r.id
) idle
WHERE r.active
