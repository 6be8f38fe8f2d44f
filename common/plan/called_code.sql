-- What the code does that runs with a job: the triggers and defaults of the tables $1 that it writes, the
-- functions named $2 that it calls, and whatever those call or write. $3 is the job's own text; $4 and $6 say
-- whether it deletes and inserts. Only a function's text can be seen, so each answer errs on the side of yes.
WITH RECURSIVE bodies AS NOT MATERIALIZED (
    SELECT oid, proname, CASE WHEN prosrc = '' THEN pg_get_functiondef(oid) ELSE prosrc END AS body
    FROM pg_proc WHERE oid >= 16384 AND prokind IN ('f', 'p')
), write_pattern(pattern) AS (
    VALUES ('\m(insert|update|delete|merge)\s+(?:into\s+|from\s+)?(?:only\s+)?'
            '(?:[\w"]+[.])?"?(?!set\M|of\M|skip\M|nowait\M)(\w+)')
), touched(oid, is_table, by_trigger, deletes, inserts) AS (
    SELECT to_regclass(name)::oid, true, false, $4::boolean, $6::boolean FROM unnest($1::text[]) name
    UNION
    SELECT oid, false, false, false, false FROM bodies WHERE proname = ANY ($2::name[])
    UNION
    SELECT next.* FROM touched, LATERAL (
        SELECT inhrelid, true, false, deletes, inserts FROM pg_inherits WHERE is_table AND inhparent = touched.oid
        UNION ALL
        SELECT conrelid, true, false, true, false FROM pg_constraint
        WHERE is_table AND deletes AND confrelid = touched.oid AND confdeltype IN ('c', 'n', 'd')
        UNION ALL
        SELECT tgfoid, false, true, false, false FROM pg_trigger
        WHERE is_table AND tgrelid = touched.oid AND NOT tgisinternal
          AND tgenabled IN ('A', CASE current_setting('session_replication_role') WHEN 'replica' THEN 'R' ELSE 'O' END::"char")
        UNION ALL
        SELECT refobjid, false, true, false, false FROM pg_attrdef JOIN pg_depend ON objid = pg_attrdef.oid
        WHERE is_table AND inserts AND adrelid = touched.oid AND classid = 'pg_attrdef'::regclass
          AND refclassid = 'pg_proc'::regclass AND refobjid >= 16384
        UNION ALL
        SELECT callee.oid, false, by_trigger, false, false
        FROM bodies caller, regexp_matches(caller.body, '(\w+)"?\s*[(]', 'g') call, bodies callee
        WHERE NOT is_table AND caller.oid = touched.oid AND callee.proname IN (call[1]::name, lower(call[1])::name)
        UNION ALL
        SELECT pg_class.oid, true, false, lower(found[1]) IN ('delete', 'merge'), lower(found[1]) IN ('insert', 'merge')
        FROM bodies writer, write_pattern, regexp_matches(writer.body, pattern, 'gi') found, pg_class
        WHERE NOT is_table AND writer.oid = touched.oid AND relkind IN ('r', 'p', 'v')
          AND relname IN (found[2]::name, lower(found[2])::name)
    ) next
), written AS (
    SELECT oid FROM touched WHERE is_table
), reached AS (
    SELECT oid, by_trigger FROM touched WHERE NOT is_table
), code AS (
    SELECT regexp_replace(body, '--[^\n]*', '', 'g') AS body, by_trigger FROM reached JOIN bodies USING (oid)
), writes AS (
    SELECT by_trigger, lower(found[1]) <> 'insert' OR body ~* '\mdo\s+update\M' AS contends,
           lower(found[2]) AS name, found[2] AS spelt
    FROM code, write_pattern, regexp_matches(body, pattern, 'gi') found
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
