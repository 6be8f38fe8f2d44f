-- What a watch needs to know about session $1, which works for run $2.
SELECT queued.*, r.active,
       EXISTS (SELECT FROM {schema}.pauses WHERE flag IN ('paused', 'paused:' || r.job, 'paused-run:' || r.id)
               AND coalesce(until > clock_timestamp(), true)) AS paused,
       (SELECT phase || coalesce(', ' || 100 * blocks_done / nullif(blocks_total, 0) || '%', '')
        FROM pg_stat_progress_create_index WHERE pid = $1) AS stage
FROM {schema}.runs r
-- The application's reads and writes do not queue behind a weaker request, such as VACUUM's. The one ahead
-- may be a concurrent index build, which waits for our snapshot.
LEFT JOIN (
    SELECT pid AS queued, relation::regclass AS wanted FROM pg_locks
    WHERE CASE WHEN NOT granted AND locktype = 'relation'
                    AND mode IN ('ShareLock', 'ShareRowExclusiveLock', 'ExclusiveLock', 'AccessExclusiveLock')
               THEN EXISTS (SELECT FROM unnest(pg_blocking_pids(pid)) ahead
                            WHERE $1::int = ahead OR $1::int = ANY (pg_blocking_pids(ahead))) END
    LIMIT 1
) queued ON true
WHERE r.id = $2
