-- Deletes the rows whose column refers to a parent row that does not exist. NULL refers to nothing, and stays.
-- @arg table identifier
-- @arg column identifier
-- @arg parent identifier
-- @arg references identifier = NULL
-- @table :"table"

-- The column referred to is found as in reset_counter.sql. In a table that refers to itself, deleting an
-- orphan makes orphans of its children, whose batch may be over. So there a parent counts only if the whole
-- chain above it is unbroken, and the result does not depend on the order of the batches.
-- @derive
SELECT name AS "the column referred to; name it with references=COLUMN", name AS parent_key,
       CASE WHEN :table::regclass <> :parent::regclass THEN 'true' ELSE format($$NOT EXISTS (
           WITH RECURSIVE backfill_chain (link) AS (
               SELECT orphan.%2$s
               UNION SELECT above.%2$s FROM %1$s AS above, backfill_chain WHERE above.%3$s = backfill_chain.link)
           SELECT FROM backfill_chain
           WHERE link IS NOT NULL AND NOT EXISTS (SELECT FROM %1$s AS above WHERE above.%3$s = backfill_chain.link)
       )$$, :table::text, :column::text, name) END AS parent_stays
FROM coalesce(:references, (
    SELECT quote_ident(target.attname)
    FROM pg_constraint
    JOIN pg_attribute AS source ON source.attrelid = conrelid AND conkey = ARRAY[source.attnum]
    JOIN pg_attribute AS target ON target.attrelid = :parent::regclass
                               AND target.attnum = coalesce(confkey[1], conkey[1])
    WHERE contype = 'p' AND conrelid = :parent::regclass
       OR contype = 'f' AND conrelid = :table::regclass AND confrelid = :parent::regclass
          AND source.attname = (parse_ident(:column))[1]
    ORDER BY contype = 'p' LIMIT 1)) AS name;

-- @update
DELETE FROM :"table" AS orphan
WHERE orphan.:"column" IS NOT NULL
  AND NOT EXISTS (SELECT FROM :"parent" AS parent WHERE parent.:parent_key = orphan.:"column" AND :parent_stays);
