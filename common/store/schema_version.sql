-- The version, from the catalog alone, which takes no lock and needs no grant: 0 if there is no schema.
SELECT coalesce(max(coalesce(pg_get_expr(adbin, adrelid)::integer, 1)), 0) AS version
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace LEFT JOIN pg_attrdef ON adrelid = c.oid AND adnum = 1
WHERE relname = 'schema_version'
  AND (nspname = (parse_ident($pgbackfill_name${schema}$pgbackfill_name$))[1]::name
       OR $pgbackfill_name${schema}$pgbackfill_name$ = 'pg_temp' AND n.oid = pg_my_temp_schema())
