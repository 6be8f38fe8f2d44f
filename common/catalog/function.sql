-- Describes the function with OID $1, as JSON. A few functions in C run a query that they are given as text.
SELECT json_build_object(
    'oid', p.oid::text, 'name', proname, 'built_in', p.oid < 16384, 'is_aggregate', prokind IN ('a', 'w'),
    'argument_count', pronargs,
    'volatility', CASE WHEN runs_query THEN 's' ELSE provolatile::text END,
    'language', CASE WHEN runs_query THEN 'other' WHEN p.oid < 16384 OR lanname IN ('c', 'internal') THEN 'c'
                     WHEN lanname IN ('sql', 'plpgsql') THEN 'sql' ELSE 'other' END,
    'body', CASE WHEN p.oid >= 16384 AND lanname IN ('sql', 'plpgsql')
                 THEN coalesce(nullif(prosrc, ''), pg_get_functiondef(p.oid)) END,
    'search_path', ARRAY(SELECT btrim(schema, ' "') FROM unnest(proconfig) setting,
                                unnest(string_to_array(substring(setting FROM '^search_path=(.*)'), ',')) schema),
    'supports', ARRAY(SELECT refobjid::text FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid
                      AND refclassid = 'pg_proc'::regclass AND refobjid >= 16384))
FROM pg_proc p JOIN pg_language l ON l.oid = prolang,
     LATERAL (SELECT lanname IN ('c', 'internal')
                     AND proname ~ '^((query|cursor|table|schema|database)_to_xml|ts_stat$|crosstab|connectby$)'
             ) named (runs_query)
WHERE p.oid = $1::oid
