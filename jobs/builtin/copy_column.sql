-- Copies one column to another, with a cast, wherever they differ.
-- @arg table identifier
-- @arg from identifier
-- @arg to identifier
-- @table :"table"

-- The type, and the comparison below, are those of fill_column.sql, for its reasons.
-- @derive
SELECT CASE WHEN typcategory IN ('N', 'D', 'T') THEN format_type(atttypid, atttypmod)
            ELSE format_type(pg_type.oid, -1) END AS target_type
FROM pg_attribute, pg_type
WHERE attrelid = :table::regclass AND attname = (parse_ident(:to))[1]
  AND pg_type.oid = pg_typeof(coalesce((SELECT :"table".:"to" FROM :"table" LIMIT 0), NULL));

-- @update
UPDATE :"table" SET :"to" = CAST(:"from" AS :target_type)
WHERE :"to"::text IS DISTINCT FROM CAST(:"from" AS :target_type)::text COLLATE "C" AND :batch;
