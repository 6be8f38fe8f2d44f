-- Stands in for a batch: reads the clock in a tight loop, for about 20 ms. A gap between two readings is time
-- that the core spent on another process, which had found no idle one. `lost` is the share of such time.
--
-- Only short statements suffer from a queue for the cores. So there is no loop, and `lost` is NULL, unless another
-- session has just begun or ended one, or may have for all that the role can see.
SELECT coalesce(sum(gap) FILTER (WHERE gap > 0.0001), 0) / nullif(sum(gap), 0) AS lost
FROM (SELECT date_part('epoch', at - lag(at) OVER ()) AS gap
      FROM (SELECT clock_timestamp() AS at FROM (SELECT generate_series(1, 25000)) ticks) readings) gaps
WHERE EXISTS (SELECT FROM pg_stat_get_activity(NULL)
              WHERE datid IS NOT NULL AND usesysid IS NOT NULL
                AND (state_change > statement_timestamp() - interval '50 ms') IS NOT FALSE
                AND pid <> pg_backend_pid() AND NOT {own_session})
