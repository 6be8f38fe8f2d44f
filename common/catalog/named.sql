-- The tables, functions and operators' functions that are named $1, in any schema, as JSON. The server's own
-- tables and operators are left out, and of its functions of one name, the one with the fewest arguments stands for all.
SELECT json_agg(json_build_object('oid', named.oid::text, 'is_table', is_table, 'schema', nspname, 'visible', visible))
FROM (SELECT oid, true, relnamespace, pg_table_is_visible(oid) FROM pg_class
      WHERE relname = $1::name AND oid >= 16384 AND relkind IN ('r', 'p', 'v', 'm', 'f')
      UNION ALL
      SELECT oid, false, pronamespace, pg_function_is_visible(oid) FROM pg_proc WHERE proname = $1::name AND oid >= 16384
      UNION ALL
      (SELECT oid, false, pronamespace, true FROM pg_proc WHERE proname = $1::name AND oid < 16384
       ORDER BY pronargs, oid LIMIT 1)
      UNION ALL
      SELECT p.oid, false, oprnamespace, pg_operator_is_visible(o.oid) FROM pg_operator o JOIN pg_proc p ON p.oid = oprcode
      WHERE oprname = $1::name AND o.oid >= 16384 AND provolatile <> 'i' AND probin IS NULL
) named (oid, is_table, namespace, visible) JOIN pg_namespace n ON n.oid = namespace
