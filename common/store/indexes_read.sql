-- The stored indexes of run $1, beside what the catalog and the lock table say of them.
SELECT stored.*, not_before > clock_timestamp() AS resting,
       named.indexrelid AS oid, named.indisvalid AS named_valid, doomed.indisvalid AS doomed_valid,
       (SELECT NOT pg_has_role(relowner, 'USAGE') FROM pg_class WHERE oid = to_regclass(table_name)) AS foreign_owned,
       (SELECT min(pid) FROM pg_locks JOIN pg_stat_get_activity(NULL) USING (pid)
        WHERE relation = to_regclass(table_name) AND database = datid AND datid = (
                  SELECT oid FROM pg_database WHERE datname = current_database())
          AND mode NOT IN ('AccessShareLock', 'RowShareLock', 'RowExclusiveLock', 'SIReadLock')
          AND usesysid IS NOT NULL AND pid <> pg_backend_pid()) AS occupant
FROM {schema}.indexes stored
LEFT JOIN pg_index named ON named.indrelid = to_regclass(table_name)
    AND named.indexrelid = to_regclass(quote_ident(schema_name) || '.' || quote_ident(index_name))
LEFT JOIN pg_index doomed
    ON doomed.indexrelid = to_regclass(quote_ident(schema_name) || '.' || quote_ident(doomed_name))
WHERE run_id = $1
ORDER BY schema_name, index_name
