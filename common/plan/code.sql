-- The code $1 with all that it may run: the functions that it calls, the views that it names, and the triggers
-- and cascades of the tables that it writes. Only text can be seen, so it errs on the side of more.
WITH RECURSIVE reached(code) AS (
    SELECT $1::text COLLATE "default"
    UNION
    SELECT next.code COLLATE "default" FROM reached, LATERAL (
        WITH words AS (
            SELECT DISTINCT spelling::name AS name, found[2] <> '' AS is_called
            FROM regexp_matches(code, '(\w+)"?\s*([(]?)', 'g') found, unnest(ARRAY[found[1], lower(found[1])]) spelling
        ), writes AS (
            SELECT oid, lower(found[1]) AS verb
            FROM regexp_matches(code, '\m(insert|update|delete|merge)\s+(?:into\s+|from\s+)?(?:only\s+)?'
                                      '(?:[\w"]+[.])?"?(?!set\M)(\w+)', 'gi') found
            JOIN pg_class ON relname = ANY (ARRAY[found[2], lower(found[2])]::name[])
        )
        SELECT pg_get_functiondef(oid) FROM words JOIN pg_proc ON proname = name
        WHERE is_called AND oid >= 16384 AND prokind IN ('f', 'p') AND probin IS NULL
        UNION ALL
        SELECT pg_get_viewdef(oid) FROM words JOIN pg_class ON relname = name WHERE oid >= 16384 AND relkind = 'v'
        UNION ALL
        -- An INSERT may update too. The bits are INSERT, DELETE and UPDATE.
        SELECT pg_get_functiondef(tgfoid) FROM writes JOIN pg_trigger ON tgrelid = writes.oid
        WHERE NOT tgisinternal AND tgenabled <> 'D'
          AND tgtype & CASE verb WHEN 'insert' THEN 20 WHEN 'delete' THEN 8 WHEN 'update' THEN 16 ELSE 28 END > 0
        UNION ALL
        SELECT format('DELETE FROM %s;', conrelid::regclass) FROM writes JOIN pg_constraint ON confrelid = writes.oid
        WHERE verb IN ('delete', 'merge') AND confdeltype IN ('c', 'n', 'd')
    ) next (code)
)
SELECT regexp_replace(string_agg(code, ' '), '\s+', ' ', 'g') FROM reached
