-- The tables of run $1, as OIDs; no row if it has succeeded. A foreign key ties what is written in one table to the
-- other, which counts as read. Where the run uses tables that it does not name, `any_table` is true.
SELECT to_jsonb(writes::text[]) AS writes, to_jsonb((reads || children)::text[]) AS reads,
       coalesce(plan->'reads', plan->'writes') IS NULL OR plan->'opaque' IS NOT NULL OR plan->'unplanned' IS NOT NULL
       OR has_actions OR EXISTS (SELECT FROM pg_trigger WHERE NOT tgisinternal
                                 AND coalesce(pg_partition_root(tgrelid), tgrelid) = ANY (writes)) AS any_table,
       CASE WHEN started_at IS NULL THEN to_jsonb(comes_after) END AS comes_after
FROM {schema}.runs,
     LATERAL (SELECT ARRAY(SELECT to_regclass(jsonb_array_elements_text(plan->'reads'))::oid) AS reads,
                     ARRAY(SELECT to_regclass(jsonb_array_elements_text(plan->'writes'))::oid) AS writes OFFSET 0) named,
     LATERAL (SELECT array_agg(conrelid) AS children, bool_or(confdeltype IN ('c', 'n', 'd')) AS has_actions
              FROM pg_constraint WHERE contype = 'f' AND confrelid = ANY (writes)) foreign_keys
WHERE id = $1 AND state NOT IN ('succeeded', 'accepted')
