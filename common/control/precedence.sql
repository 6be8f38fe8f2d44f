-- The jobs of the unfinished runs $1 that conflict with one that reads the tables $2 and writes the tables $3.
-- Where either uses tables that it does not name ($4), any table may be among them. A foreign key ties what is
-- written in one table to the other.
WITH unfinished AS (
    SELECT job, number, coalesce(plan->'reads', plan->'writes') IS NULL OR plan->'opaque' IS NOT NULL AS opaque,
           ARRAY(SELECT to_regclass(jsonb_array_elements_text(plan->'reads'))::oid) AS reads,
           ARRAY(SELECT to_regclass(jsonb_array_elements_text(plan->'writes'))::oid) AS writes
    FROM {schema}.runs WHERE id = ANY ($1::text[]) AND state NOT IN ('succeeded', 'accepted')
), own AS (
    SELECT ARRAY(SELECT to_regclass(unnest($2::text[]))::oid) AS reads,
           ARRAY(SELECT to_regclass(unnest($3::text[]))::oid) AS writes
)
SELECT job FROM unfinished other, own
WHERE $4::boolean OR other.opaque
   OR other.writes && (own.reads || own.writes) OR other.reads && own.writes
   OR EXISTS (SELECT FROM pg_trigger
              WHERE NOT tgisinternal AND coalesce(pg_partition_root(tgrelid), tgrelid) = ANY (other.writes || own.writes))
   OR EXISTS (SELECT FROM pg_constraint WHERE contype = 'f' AND (
                  confrelid = ANY (other.writes) AND (conrelid = ANY (own.writes) OR confdeltype IN ('c', 'n', 'd'))
               OR confrelid = ANY (own.writes) AND (conrelid = ANY (other.writes) OR confdeltype IN ('c', 'n', 'd'))))
ORDER BY number
