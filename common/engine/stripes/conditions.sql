-- What the server shows about heap-only updates of table $1, in the columns $2. It follows a WITH list that
-- names `tree`. $3 is the first column of the key.
SELECT blocking.*, holder.*,
       pg_snapshot_xmax(pg_current_snapshot()) AS xid,
       (extract(epoch FROM clock_timestamp()) * 1000)::bigint AS now_ms,
       pg_size_bytes(current_setting('shared_buffers')) / page AS cache_pages,
       (pg_size_bytes(current_setting('max_wal_size')) / page
        / (1 + current_setting('checkpoint_completion_target')::float8))::bigint AS checkpoint_pages,
       has_table_privilege($1::regclass, 'SELECT') AS readable,
       has_function_privilege('pg_get_replication_slots()', 'EXECUTE') AS slots_visible,
       key_indexes.methods IS NOT NULL AS key_indexed,
       -- Each partition would be asked for every value. Before PostgreSQL 14, a row that is tested against
       -- an array is compared with every value too.
       'btree' = ANY (key_indexes.methods) AND (SELECT count(*) FROM tree) = 1
           AND current_setting('server_version_num')::int >= 140000 AS quick_lookups
FROM CAST(current_setting('block_size') AS bigint) page
CROSS JOIN (
    SELECT array_agg(amname) AS methods
    FROM pg_index
    JOIN pg_attribute ON attrelid = indrelid AND attnum = indkey[0]
    JOIN pg_class ON pg_class.oid = indexrelid
    JOIN pg_am ON pg_am.oid = relam
    WHERE indrelid = $1::regclass AND attname = $3 AND indisvalid AND indpred IS NULL
) key_indexes
-- From PostgreSQL 16 on, a BRIN index does not keep an update from being heap-only.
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
-- The oldest snapshot. A role that cannot see when a transaction began can still count the transactions since.
-- A writer counts in any database, and autovacuum, which has no user, in none. A standby with
-- hot_standby_feedback and no slot shows as its WAL sender.
LEFT JOIN (
    SELECT pid, greatest(age(backend_xmin), age(backend_xid)) AS held_xids,
           (extract(epoch FROM clock_timestamp() - xact_start) * 1000)::bigint AS held_ms
    FROM pg_stat_get_activity(NULL)
    WHERE (backend_xid IS NOT NULL OR datid IS NULL
           OR datid = (SELECT oid FROM pg_database WHERE datname = current_database()))
      AND usesysid IS NOT NULL AND pid <> pg_backend_pid() AND NOT {own_session}
      AND pid NOT IN (SELECT pid FROM pg_stat_get_progress_info('VACUUM'))
      AND coalesce(backend_xmin, backend_xid) IS NOT NULL
    ORDER BY held_xids DESC, held_ms DESC NULLS LAST LIMIT 1
) holder ON true
