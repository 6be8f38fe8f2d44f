-- Deletes the rows whose column holds one value, such as all that belong to a closed account.
-- @arg table identifier
-- @arg column identifier
-- @arg value unknown
-- @table :"table"

-- As in fill_column.sql. A value that was cut would equal that of other rows.
-- @derive
SELECT CASE pg_type.oid
           WHEN 'name'::regtype THEN nullif(given::name::text = given COLLATE "C", false)
           WHEN '"char"'::regtype THEN nullif(given::"char"::text = given, false)
           WHEN 'name[]'::regtype THEN nullif(given::name[]::text[] = given::text[] COLLATE "C", false)
           WHEN '"char"[]'::regtype THEN nullif(given::"char"[]::text[] = given::text[], false)
           ELSE true
       END AS "the value: it is too long for the column, and would be cut"
FROM pg_type, concat(CAST(:value AS text)) AS given
WHERE pg_type.oid = pg_typeof(coalesce((SELECT :"table".:"column" FROM :"table" LIMIT 0), NULL));

-- @update
DELETE FROM :"table" WHERE :"table".:"column" = :value;
