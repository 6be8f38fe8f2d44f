-- Describes the table that $1 names, in SQL's spelling or by OID. Partitions and heirs are known by their root.
WITH RECURSIVE target AS (
    SELECT * FROM pg_class WHERE oid = $1::regclass
), ancestors(oid, height) AS (
    SELECT oid, 0 FROM target
    UNION ALL
    SELECT inhparent, height + 1 FROM pg_inherits JOIN ancestors ON inhrelid = ancestors.oid AND inhseqno = 1
), root AS (
    SELECT oid FROM ancestors ORDER BY height DESC LIMIT 1
), tree(oid) AS (
    SELECT oid FROM root
    UNION ALL
    SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = tree.oid
), attributes AS (
    SELECT * FROM pg_attribute WHERE attrelid = (SELECT oid FROM target) AND attnum > 0 AND NOT attisdropped
), triggers AS (
    SELECT DISTINCT tgtype, tgfoid FROM pg_trigger
    WHERE tgrelid IN (SELECT oid FROM tree) AND NOT tgisinternal AND tgenabled <> 'D'
)
SELECT oid, oid::regclass::text AS name, relname AS bare_name, relkind AS kind, (SELECT oid FROM root) AS root,
       relkind <> 'p' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = target.oid) AS has_heirs,
       EXISTS (SELECT FROM pg_rewrite WHERE ev_class = target.oid AND ev_type <> '1') AS has_rules,
       (SELECT json_agg(json_build_object(
                   'name', attname, 'number', attnum, 'type', format_type(atttypid, -1), 'category', typcategory,
                   'generated', attgenerated <> '',
                   'required', attnotnull AND NOT EXISTS (
                       SELECT FROM pg_constraint
                       WHERE conrelid = attrelid AND contype = 'n' AND conkey = ARRAY[attnum] AND NOT convalidated))
               ORDER BY attnum)
        FROM attributes JOIN pg_type ON pg_type.oid = atttypid) AS columns,
       -- An expression is known by the first column that it names. `sorted` counts the leading columns by which
       -- a plain ORDER BY can follow the index, in one direction or the other.
       (SELECT json_agg(json_build_object(
                   'columns', key.names, 'unique', indisunique, 'deferrable', NOT indimmediate,
                   'expressions', key.expressions, 'predicate', coalesce(pg_get_expr(indpred, indrelid), 'true'),
                   'uses', (SELECT json_agg(attname) FROM attributes
                            WHERE attnum = ANY (indkey[0:indnkeyatts - 1])
                               OR concat(indexprs, indpred) LIKE '%:varattno ' || attnum || ' %'),
                   'exclusion', indisexclusion, 'plain', indpred IS NULL AND indexprs IS NULL,
                   'sorted', CASE WHEN indpred IS NULL THEN coalesce(key.first_unsorted - 1, indnkeyatts) END)
               ORDER BY indisprimary DESC, indisunique DESC, indnkeyatts, indexrelid)
        FROM pg_index, LATERAL (
            SELECT json_agg(coalesce(attname, (
                       SELECT attname FROM attributes
                       WHERE strpos(pg_get_indexdef(indexrelid, position, true), quote_ident(attname)) > 0
                       ORDER BY length(attname) DESC LIMIT 1), '') ORDER BY position) AS names,
                   json_agg(pg_get_indexdef(indexrelid, position, false) ORDER BY position) AS expressions,
                   min(position) FILTER (WHERE (
                       amname = 'btree' AND opcdefault AND indcollation[position - 1] = attcollation
                       AND indoption[0] IN (0, 3) AND indoption[position - 1] = indoption[0]) IS NOT TRUE
                   ) AS first_unsorted
            FROM generate_series(1, indnkeyatts) position
            JOIN pg_opclass ON pg_opclass.oid = indclass[position - 1] JOIN pg_am ON pg_am.oid = opcmethod
            LEFT JOIN attributes ON attnum = indkey[position - 1]) key
        WHERE indrelid = target.oid AND indisvalid) AS indexes,
       (SELECT json_agg(json_build_object(
                   'table', conrelid::text, 'on_delete', confdeltype, 'on_update', confupdtype,
                   'deferrable', condeferrable,
                   'columns', (SELECT json_agg(attname ORDER BY array_position(conkey, attnum)) FROM pg_attribute
                               WHERE attrelid = conrelid AND attnum = ANY (conkey)),
                   'referenced', (SELECT json_agg(attname ORDER BY array_position(confkey, attnum)) FROM pg_attribute
                                  WHERE attrelid = confrelid AND attnum = ANY (confkey))) ORDER BY pg_constraint.oid)
        FROM pg_constraint
        WHERE contype = 'f' AND conparentid = 0 AND confrelid IN (SELECT oid FROM tree)) AS referrers,
       -- The bits are INSERT, DELETE and UPDATE.
       (SELECT string_agg(pg_get_functiondef(tgfoid), ' ') FROM triggers WHERE tgtype & 4 > 0) AS on_insert,
       (SELECT string_agg(pg_get_functiondef(tgfoid), ' ') FROM triggers WHERE tgtype & 8 > 0) AS on_delete,
       (SELECT string_agg(pg_get_functiondef(tgfoid), ' ') FROM triggers WHERE tgtype & 16 > 0) AS on_update
FROM target
