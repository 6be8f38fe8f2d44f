-- Copies one column to another, with a cast, wherever they differ.
-- @arg table identifier
-- @arg from identifier
-- @arg to identifier
-- @table :"table"

-- The type, and the comparison below, are those of fill_column.sql, for its reasons.
-- @derive
SELECT CASE WHEN typcategory IN ('N', 'D', 'T') THEN format_type(atttypid, atttypmod)
            ELSE format_type(pg_type.oid, -1) END AS target_type,
       CASE WHEN typname IN ('name', 'char', '_name', '_char')
             AND pg_typeof((SELECT :"table".:"from" FROM :"table" LIMIT 0)) NOT IN ('int', 'int[]')
            THEN format('CAST(%1$s AS %2$s)::%3$s <> %1$s::%3$s COLLATE "C"', :from::text,
                        format_type(pg_type.oid, -1), CASE typcategory WHEN 'A' THEN 'text[]' ELSE 'text' END)
            ELSE 'false' END AS is_cut
FROM pg_attribute, pg_type
WHERE attrelid = :table::regclass AND attname = (parse_ident(:to))[1]
  AND pg_type.oid = pg_typeof(coalesce((SELECT :"table".:"to" FROM :"table" LIMIT 0), NULL));

-- SQL has no way to raise an error for a row but a cast that fails.
-- @update
UPDATE :"table"
SET :"to" = CASE WHEN (:is_cut) AND CAST('too long for the column: ' || :"from"::text AS boolean) THEN NULL
                 ELSE CAST(:"from" AS :target_type) END
WHERE :"to"::text IS DISTINCT FROM CAST(:"from" AS :target_type)::text COLLATE "C" OR :is_cut;
