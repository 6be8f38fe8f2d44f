-- What keeps updates of table $1, in the columns $2, from being heap-only. It follows a WITH list that
-- names `tree`. From PostgreSQL 16 on, a BRIN index does not. A role that cannot see when a transaction began
-- can still see how old its snapshot is. A writer counts in any database, and autovacuum, which has no user,
-- in none.
SELECT blocking.*, holder.*
FROM (SELECT) always
LEFT JOIN (
    SELECT indexrelid::regclass AS index, attname
    FROM tree
    JOIN pg_index ON indrelid = tree.oid
    JOIN pg_attribute ON attrelid = tree.oid AND attname = ANY ($2::name[])
    WHERE (attnum = ANY (indkey) OR EXISTS (
              SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = indexrelid
                                      AND refobjid = indrelid AND refobjsubid = attnum))
      AND (current_setting('server_version_num')::int < 160000
           OR NOT EXISTS (SELECT FROM pg_class JOIN pg_am ON pg_am.oid = relam
                          WHERE pg_class.oid = indexrelid AND amname = 'brin'))
    LIMIT 1
) blocking ON true
LEFT JOIN (
    SELECT pid FROM pg_stat_get_activity(NULL)
    WHERE (backend_xid IS NOT NULL OR datid IS NULL
           OR datid = (SELECT oid FROM pg_database WHERE datname = current_database()))
      AND application_name <> 'pgbackfill' AND usesysid IS NOT NULL
      AND pid NOT IN (SELECT pid FROM pg_stat_get_progress_info('VACUUM'))
      AND coalesce(backend_xmin, backend_xid) IS NOT NULL
      AND coalesce(xact_start < clock_timestamp() - interval '2 seconds',
                   greatest(age(backend_xmin), age(backend_xid)) > 10000)
    ORDER BY xact_start LIMIT 1
) holder ON true
