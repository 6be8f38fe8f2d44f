-- The tables that $1 names, as they are now. `marker` tells this copy of the database from a restored one, in
-- which every number may differ; $2 is the name of one of our own tables. `oids` is theirs, those of the views
-- under them, and $3.
WITH RECURSIVE under (top, id, number) AS (
    SELECT id::oid, id::oid, 0 FROM unnest($1::text[]) name, to_regclass(name) id WHERE id IS NOT NULL
    UNION
    SELECT top, refobjid, refobjsubid FROM under
    JOIN pg_rewrite rule ON ev_class = id AND ev_type = '1'
    JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = rule.oid AND refclassid = 'pg_class'::regclass
)
SELECT (SELECT typrelid || ' ' || xmin FROM pg_type WHERE typrelid = $2::regclass) AS marker,
       ARRAY(SELECT id FROM under JOIN pg_class c ON c.oid = id WHERE id = top OR relkind = 'v'
             UNION SELECT unnest($3::oid[]) ORDER BY 1) AS oids,
       (SELECT json_object_agg(format('%s.%I', relnamespace::regnamespace, relname), json_build_object(
            'oid', oid::text,
            'spellings', ARRAY(SELECT name FROM unnest($1::text[]) name WHERE to_regclass(name) = oid),
            'columns', (SELECT json_object_agg(attname, json_build_object(
                            'number', attnum, 'type', format_type(atttypid, -1),
                            'collation', (SELECT collname FROM pg_collation c WHERE c.oid = attcollation)))
                        FROM pg_attribute WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped),
            -- Of a view: the columns under it, in the tables that $1 names.
            'sources', (SELECT json_agg(id || ' ' || number ORDER BY id, number)
                        FROM under JOIN pg_class c ON c.oid = id
                        WHERE top = t.oid AND number > 0 AND relkind <> 'v'
                          AND coalesce(pg_partition_root(id), id) IN (SELECT top FROM under)),
            -- A child that is detached and attached again gets a new row in pg_inherits.
            'children', (WITH RECURSIVE tree (id, link, parent) AS (
                             SELECT inhrelid, xmin::text, inhparent FROM pg_inherits WHERE inhparent = t.oid
                             UNION ALL
                             SELECT inhrelid, xmin::text, inhparent FROM pg_inherits JOIN tree ON inhparent = id)
                         SELECT json_object_agg(parent || ' ' || coalesce(pg_get_expr(relpartbound, 0), relname),
                                                json_build_object('link', id || ' ' || link, 'name', relname, 'condition',
                                                    CASE WHEN relkind <> 'p' THEN pg_get_partition_constraintdef(id) END))
                         FROM tree JOIN pg_class c ON c.oid = id)))
        FROM pg_class t WHERE oid = ANY (ARRAY(SELECT top FROM under))) AS tables
