-- The tables that $1 names, as they are now. `marker` tells this copy of the database from a restored one, in
-- which every number may differ; $2 is the name of one of our own tables. `oids` is theirs, and $3.
SELECT (SELECT typrelid || ' ' || xmin FROM pg_type WHERE typrelid = $2::regclass) AS marker,
       ARRAY(SELECT to_regclass(name)::oid FROM unnest($1::text[]) name WHERE to_regclass(name) IS NOT NULL
             UNION SELECT unnest($3::oid[]) ORDER BY 1) AS oids,
       (SELECT json_object_agg(format('%s.%I', relnamespace::regnamespace, relname), json_build_object(
            'oid', oid::text,
            'spellings', ARRAY(SELECT name FROM unnest($1::text[]) name WHERE to_regclass(name) = oid),
            'columns', (SELECT json_object_agg(attname, json_build_object(
                            'number', attnum, 'type', format_type(atttypid, -1),
                            'collation', (SELECT collname FROM pg_collation c WHERE c.oid = attcollation)))
                        FROM pg_attribute WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped),
            -- A child that is detached and attached again gets a new row in pg_inherits.
            'children', (WITH RECURSIVE tree (id, link, parent) AS (
                             SELECT inhrelid, xmin::text, inhparent FROM pg_inherits WHERE inhparent = t.oid
                             UNION ALL
                             SELECT inhrelid, xmin::text, inhparent FROM pg_inherits JOIN tree ON inhparent = id)
                         SELECT json_object_agg(parent || ' ' || coalesce(pg_get_expr(relpartbound, 0), relname),
                                                json_build_object('link', id || ' ' || link, 'name', relname))
                         FROM tree JOIN pg_class c ON c.oid = id)))
        FROM pg_class t WHERE oid = ANY (ARRAY(SELECT to_regclass(name) FROM unnest($1::text[]) name))) AS tables
