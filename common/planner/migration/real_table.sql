-- What a migration must know of the real table $1, which its empty copy cannot tell.
SELECT json_build_object(
    'owner', pg_get_userbyid(relowner),
    'owned', pg_has_role(relowner, 'USAGE'),
    'usable', has_any_column_privilege(c.oid, 'SELECT') AND NOT row_security_active(c.oid),
    'has_heirs', relkind = 'r' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = c.oid),
    'rows', (SELECT sum(greatest(reltuples, 0))::bigint FROM pg_class WHERE relkind = 'r' AND oid = ANY (family)),
    'publication', (SELECT min(pubname) FROM pg_publication_tables
                    WHERE to_regclass(format('%I.%I', schemaname, tablename)) = ANY (family)),
    -- Those that have no copy in the shadow, by the column that they use.
    'dependents', (SELECT json_object_agg(attname, pg_describe_object(classid, objid, objsubid))
                   FROM pg_depend JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid)
                   WHERE (refclassid, refobjid) = ('pg_class'::regclass, c.oid)
                     AND (classid::regclass::text IN ('pg_proc', 'pg_publication_rel', 'pg_statistic_ext')
                          OR classid = 'pg_rewrite'::regclass AND objid IN (SELECT oid FROM pg_rewrite WHERE ev_type <> '1'))),
    -- INSERT INTO history SELECT OLD.*
    'positional_trigger', (SELECT min(tgname) FROM pg_trigger JOIN pg_proc p ON p.oid = tgfoid
                           WHERE tgrelid = ANY (family) AND tgname !~ '^[!~]backfill '
                             AND prosrc ~* '(select|values\s*[(]|,)\s*[(]?(old|new|[$]\d+)[)]?[.][*]'),
    'trigger_functions', (SELECT json_agg(DISTINCT format('%s COST %s', p.oid::regprocedure, procost))
                          FROM pg_trigger JOIN pg_proc p ON p.oid = tgfoid
                          WHERE tgrelid = ANY (family) AND tgname !~ '^[!~]backfill ' AND pg_has_role(proowner, 'USAGE')
                            AND prolang = (SELECT oid FROM pg_language WHERE lanname = 'plpgsql')))
FROM pg_class c, LATERAL (SELECT ARRAY(SELECT relid FROM pg_partition_tree(c.oid)) || c.oid::regclass) tree (family)
WHERE c.oid = to_regclass($1)
