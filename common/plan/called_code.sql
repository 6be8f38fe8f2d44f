-- What the code does that runs with a job: the triggers of the tables $1 that it writes, the functions named
-- $2 that it calls, and whatever those call. $3 is the job's own text. Only a function's text can be seen, so
-- each answer errs on the side of yes.
WITH RECURSIVE written(oid) AS (
    SELECT to_regclass(name)::oid FROM unnest($1::text[]) name
    UNION
    SELECT below FROM written JOIN (
        SELECT inhparent, inhrelid FROM pg_inherits
        UNION ALL
        SELECT confrelid, conrelid FROM pg_constraint
        WHERE contype = 'f' AND $4::boolean AND confdeltype IN ('c', 'n', 'd')
    ) links (above, below) ON above = written.oid
), bodies AS NOT MATERIALIZED (
    SELECT oid, proname, CASE WHEN prosrc = '' THEN pg_get_functiondef(oid) ELSE prosrc END AS body
    FROM pg_proc WHERE oid >= 16384 AND prokind IN ('f', 'p')
), reached(oid, by_trigger) AS (
    SELECT tgfoid, true FROM pg_trigger JOIN written ON tgrelid = written.oid
    WHERE NOT tgisinternal
      AND tgenabled IN ('A', CASE current_setting('session_replication_role') WHEN 'replica' THEN 'R' ELSE 'O' END::"char")
    UNION
    SELECT oid, false FROM bodies WHERE proname = ANY ($2::name[])
    UNION
    SELECT callee.oid, by_trigger
    FROM reached JOIN bodies caller USING (oid), regexp_matches(caller.body, '(\w+)"?\s*[(]', 'g') call, bodies callee
    WHERE callee.proname IN (call[1]::name, lower(call[1])::name)
), code AS (
    SELECT regexp_replace(body, '--[^\n]*', '', 'g') AS body, by_trigger FROM reached JOIN bodies USING (oid)
), writes AS (
    SELECT by_trigger, lower(found[1]) <> 'insert' OR body ~* '\mdo\s+update\M' AS contends,
           lower(found[2]) AS name, found[2] AS spelt
    FROM code, regexp_matches(body, '\m(insert|update|delete|merge)\s+(?:into\s+|from\s+)?(?:only\s+)?'
                                    '(?:[\w"]+[.])?"?(?!set\M|of\M|skip\M|nowait\M)(\w+)', 'gi') found
), reads AS (
    SELECT lower(found[1]) AS name
    FROM code, regexp_matches(regexp_replace(body, '\m(delete|distinct)\s+from\M', '', 'gi'),
                              '\m(?:from|join)\s+(?:only\s+)?(?:[\w"]+[.])?"?(\w+)', 'gi') found
    WHERE by_trigger
)
SELECT EXISTS (SELECT FROM reached WHERE by_trigger) AS has_triggers,
       $3 ~* lock OR EXISTS (SELECT FROM code WHERE body ~* lock OR by_trigger AND body ~* row_lock) AS takes_locks,
       EXISTS (SELECT FROM code WHERE body ~* row_lock) AS locks_rows,
       EXISTS (SELECT FROM writes WHERE by_trigger AND contends) AS triggers_contend,
       EXISTS (SELECT FROM reads) AS triggers_read,
       EXISTS (SELECT name FROM reads INTERSECT (
           SELECT name FROM writes UNION SELECT lower(relname) FROM pg_class JOIN written USING (oid)
       )) AS triggers_read_written,
       (SELECT json_agg(DISTINCT format('%s.%I', relnamespace::regnamespace, relname)) FROM writes, pg_class
        WHERE contends AND relname IN (name, spelt) AND relkind IN ('r', 'p') AND pg_table_is_visible(oid)) AS tables,
       EXISTS (SELECT FROM unnest($1::text[] || $5::text[]) name JOIN pg_class ON oid = to_regclass(name)
               WHERE relkind NOT IN ('r', 'm') OR relhassubclass OR relhasrules) AS has_indirect_tables,
       current_setting('default_transaction_isolation') AS usual_level
FROM (VALUES ('\mpg_(try_)?advisory_(xact_)?lock|\mlock\s+(table|only|[\w".]+\s*(in\M|;|,))',
              '\mfor\s+(no\s+key\s+|key\s+)?(update|share)\M')) patterns (lock, row_lock)
