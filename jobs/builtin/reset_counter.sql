-- Sets a counter column to the number of child rows that refer to its row.
-- @arg table identifier
-- @arg column identifier
-- @arg child identifier
-- @arg child_column identifier
-- @arg references identifier = NULL
-- @table :"table"

-- The column referred to: the one given, else that of the child's foreign key, else the primary key.
-- @derive
SELECT name AS "the column referred to; name it with references=COLUMN", name AS parent_key
FROM coalesce(:references, (
    SELECT quote_ident(target.attname)
    FROM pg_constraint
    JOIN pg_attribute AS source ON source.attrelid = conrelid AND conkey = ARRAY[source.attnum]
    JOIN pg_attribute AS target ON target.attrelid = :table::regclass
                               AND target.attnum = coalesce(confkey[1], conkey[1])
    WHERE contype = 'p' AND conrelid = :table::regclass
       OR contype = 'f' AND conrelid = :child::regclass AND confrelid = :table::regclass
          AND source.attname = (parse_ident(:child_column))[1]
    ORDER BY contype = 'p' LIMIT 1)) AS name;

-- @update
UPDATE :"table" AS counted
SET :"column" = (SELECT count(*) FROM :"child" AS child WHERE child.:"child_column" = counted.:parent_key)
WHERE counted.:"column" IS DISTINCT FROM
      (SELECT count(*) FROM :"child" AS child WHERE child.:"child_column" = counted.:parent_key);
