-- Sets a column to one value where it is NULL, or with overwrite=true wherever it differs.
-- @arg table identifier
-- @arg column identifier
-- @arg value unknown
-- @arg overwrite boolean = false
-- @table :"table"

-- A number or a time is rounded as the column would round it. Any other type loses its length and its
-- domain, with which a cast would cut a long value in silence; the assignment then refuses that value.
-- The types name and "char" cut a value however it gets to them.
-- @derive
SELECT CASE WHEN typcategory IN ('N', 'D', 'T') THEN format_type(atttypid, atttypmod)
            ELSE format_type(pg_type.oid, -1) END AS column_type,
       CASE pg_type.oid
           WHEN 'name'::regtype THEN nullif(given::name::text = given COLLATE "C", false)
           WHEN '"char"'::regtype THEN nullif(given::"char"::text = given, false)
           WHEN 'name[]'::regtype THEN nullif(given::name[]::text[] = given::text[] COLLATE "C", false)
           WHEN '"char"[]'::regtype THEN nullif(given::"char"[]::text[] = given::text[], false)
           ELSE true
       END AS "the value: it is too long for the column, and would be cut"
FROM pg_attribute, pg_type, concat(CAST(:value AS text)) AS given
WHERE attrelid = :table::regclass AND attname = (parse_ident(:column))[1]
  AND pg_type.oid = pg_typeof(coalesce((SELECT :"table".:"column" FROM :"table" LIMIT 0), NULL));

-- Texts are compared, because json has no equality, and some types hold different values to be equal.
-- @update
UPDATE :"table" SET :"column" = CAST(:value AS :column_type)
WHERE (:"column" IS NULL
       OR :overwrite AND :"column"::text <> CAST(:value AS :column_type)::text COLLATE "C");
