-- The valid indexes of table $1 and its partitions that hold one of the columns $2, and so keep updates from
-- being heap-only; from PostgreSQL 16 on, a BRIN index does not. It follows a WITH list that names `tree`.
-- $3 is the tables that the job writes. Names come qualified if the search path is empty.
SELECT indexrelid AS oid, nspname AS schema_name, idx.relname AS index_name,
       indrelid::regclass AS table_name,
       (SELECT attname FROM pg_attribute WHERE attrelid = indrelid AND attnum = indkey[0]) AS first_column,
       indisunique OR indisreplident OR EXISTS (
           SELECT FROM pg_depend WHERE deptype IN ('i', 'e', 'x') AND classid = 'pg_class'::regclass
                                   AND objid = indexrelid) AS enforces,
       (SELECT min(pg_describe_object(classid, objid, objsubid)) FROM pg_depend
         WHERE refclassid = 'pg_class'::regclass AND refobjid = indexrelid AND deptype = 'n') AS dependent,
       EXISTS (SELECT FROM pg_constraint WHERE contype = 'f' AND conrelid = indrelid AND indkey[0] = ANY (conkey)
                                           AND confrelid = ANY ($3::oid[])) AS checks_references,
       idx.relkind = 'I' OR idx.relispartition AS partitioned,
       pg_has_role(idx.relowner, 'USAGE') AND has_schema_privilege(idx.relnamespace, 'CREATE')
           AND coalesce(has_tablespace_privilege(space.oid, 'CREATE'), true) AS permitted,
       current_setting('track_counts')::boolean AS counted,
       -- The time of the latest scan is known from PostgreSQL 16 on.
       CASE WHEN (to_jsonb(statistics)->>'last_idx_scan')::timestamptz < now() - interval '7 days' THEN 0
            ELSE idx_scan END AS scans,
       idx.reltuples > 0 AND idx_tup_read >= idx_scan * idx.reltuples / 2 AS scanned_whole,
       'CREATE INDEX CONCURRENTLY'
           || substr(left(definition, length(definition) - length(predicate)), length('CREATE INDEX '))
           || coalesce(' TABLESPACE ' || quote_ident(spcname), '') || predicate AS definition,
       to_json(ARRAY(
           SELECT format('COMMENT ON INDEX %s IS %L', indexrelid::regclass, comment)
           FROM obj_description(indexrelid, 'pg_class') comment WHERE comment IS NOT NULL
           UNION ALL
           SELECT format('ALTER INDEX %s ALTER %s SET STATISTICS %s', indexrelid::regclass, attnum, attstattarget)
           FROM pg_attribute WHERE attrelid = indexrelid AND attstattarget >= 0
           UNION ALL
           SELECT format('ALTER TABLE %s CLUSTER ON %I', indrelid::regclass, idx.relname) WHERE indisclustered
           UNION ALL
           SELECT format('ANALYZE (SKIP_LOCKED) %s', indrelid::regclass) WHERE indexprs IS NOT NULL
       )) AS finishing
FROM tree
JOIN pg_index ON indrelid = tree.oid
JOIN pg_class idx ON idx.oid = indexrelid
JOIN pg_namespace ON pg_namespace.oid = idx.relnamespace
JOIN pg_am ON pg_am.oid = idx.relam
LEFT JOIN pg_tablespace space ON space.oid = idx.reltablespace
LEFT JOIN pg_stat_all_indexes statistics USING (indexrelid),
pg_get_indexdef(indexrelid) definition,
coalesce(' WHERE ' || pg_get_expr(indpred, indrelid), '') predicate
WHERE indisvalid AND (NOT idx.relispartition OR indrelid = $1::regclass)
  AND (amname <> 'brin' OR current_setting('server_version_num')::int < 160000)
  AND EXISTS (
      SELECT FROM pg_attribute WHERE attrelid = indrelid AND attname = ANY ($2::name[])
         AND (attnum = ANY (indkey) OR EXISTS (
                  SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = indexrelid
                                          AND refobjid = indrelid AND refobjsubid = attnum)))
ORDER BY 2, 3
