-- Describes the table that $1 names, in SQL's spelling or by OID, as JSON; no row if there is none.
WITH RECURSIVE target AS (
    SELECT * FROM pg_class
    WHERE oid = CASE WHEN $1 ~ '^[0-9]+$' THEN $1::oid ELSE to_regclass($1) END
      AND relkind IN ('r', 'p', 'v', 'm', 'f')
), tree(oid) AS (
    SELECT oid FROM target
    UNION ALL
    SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = tree.oid
), ancestors(oid, height) AS (
    SELECT oid, 0 FROM target
    UNION ALL
    SELECT inhparent, height + 1 FROM pg_inherits JOIN ancestors ON inhrelid = ancestors.oid AND inhseqno = 1
), root AS (
    SELECT oid, format('%s.%I', relnamespace::regnamespace, relname) AS name
    FROM ancestors JOIN pg_class USING (oid) ORDER BY height DESC LIMIT 1
), attributes AS (
    SELECT * FROM pg_attribute WHERE attrelid = (SELECT oid FROM target) AND attnum > 0 AND NOT attisdropped
), columns AS (
    -- A modifier of -1 makes format_type give names such as bpchar, to which a cast cuts nothing off.
    SELECT attnum AS number, attname AS name, format_type(atttypid, -1) AS type, typcategory AS category,
           -- Since PostgreSQL 18 a NOT NULL constraint can be NOT VALID, and its column may then hold NULLs.
           attnotnull AND NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND contype = 'n'
                                      AND conkey = ARRAY[attnum] AND NOT convalidated) AS required,
           EXISTS (SELECT FROM pg_depend JOIN pg_sequence ON seqrelid = objid AND classid = 'pg_class'::regclass
                   WHERE refclassid = 'pg_class'::regclass AND refobjid = attrelid AND refobjsubid = attnum
                     AND seqincrement > 0 AND NOT seqcycle
                     AND (attidentity <> '' OR default_sql ~ '^nextval[(][^()]*[)]$')) AS serial,
           attgenerated <> '' AS generated, default_sql,
           ARRAY(SELECT attname FROM attributes WHERE strpos(adbin::text, ':varattno ' || attnum || ' ') > 0) AS inputs,
           ARRAY(SELECT call[1] FROM regexp_matches(coalesce(adbin, typdefaultbin)::text, 'funcid (\d+)', 'g') call)
               AS functions
    FROM attributes JOIN pg_type ON pg_type.oid = atttypid
    LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum,
    LATERAL (SELECT coalesce(pg_get_expr(adbin, adrelid), typdefault)) expression (default_sql)
), indexes AS (
    SELECT key.names AS columns, key.expressions, indisunique AS "unique", NOT indimmediate AS "deferrable",
           indisexclusion AS exclusion, indpred IS NULL AND indexprs IS NULL AS plain,
           coalesce(pg_get_expr(indpred, indrelid), 'true') AS predicate,
           CASE WHEN indpred IS NULL THEN coalesce(key.first_unsorted - 1, indnkeyatts) END AS sorted,
           ARRAY(SELECT attname FROM attributes
                 WHERE attnum = ANY (indkey[0:indnkeyatts - 1])
                    OR strpos(concat(indexprs, indpred), ':varattno ' || attnum || ' ') > 0) AS uses,
           (SELECT min(oid)::text FROM pg_constraint WHERE conrelid = indrelid AND conindid = indexrelid AND contype <> 'f')
               AS "constraint"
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
    WHERE indrelid = (SELECT oid FROM target) AND indisvalid
    ORDER BY indisprimary DESC, indisunique DESC, indnkeyatts, indexrelid
), referrers AS (
    -- Under session_replication_role = replica, foreign keys neither check nor cascade.
    SELECT conrelid::text AS "table", confdeltype AS on_delete, confupdtype AS on_update, condeferrable AS "deferrable",
           ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = conrelid AND attnum = ANY (conkey)
                 ORDER BY array_position(conkey, attnum)) AS columns,
           ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = confrelid AND attnum = ANY (confkey)
                 ORDER BY array_position(confkey, attnum)) AS referenced
    FROM pg_constraint
    WHERE contype = 'f' AND conparentid = 0 AND confrelid IN (SELECT oid FROM tree UNION SELECT oid FROM ancestors)
      AND current_setting('session_replication_role') <> 'replica'
    ORDER BY oid
), partition_keys AS (
    SELECT DISTINCT attname FROM tree JOIN pg_partitioned_table ON partrelid = tree.oid
    JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = partrelid AND refobjid = partrelid AND deptype = 'i'
    JOIN pg_attribute ON attrelid = partrelid AND attnum = objsubid
), triggers AS (
    SELECT DISTINCT tgname AS name, tgfoid::text AS function,
           tgtype & 1 > 0 AS for_each_row, tgtype & (2 | 64) > 0 AS before,
           tgtype & 4 > 0 AS on_insert, tgtype & 8 > 0 AS on_delete, tgtype & 16 > 0 AS on_update,
           tgenabled IN ('A', CASE current_setting('session_replication_role') WHEN 'replica' THEN 'R' ELSE 'O' END::"char")
               -- See planner/migration/mute.h.
               AND (strpos(current_setting('pgbackfill.muted', true), substring(condition FROM '\[backfill [^]]+\]')) > 0) IS NOT TRUE
               AS enabled,
           ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = tgrelid AND attnum = ANY (tgattr)) AS columns,
           CASE WHEN tgtype & 1 > 0 AND tgtype & (4 | 8) > 0 THEN ARRAY(TABLE partition_keys) END AS moved_by,
           ARRAY(SELECT call[1] FROM regexp_matches(tgqual::text, 'funcid (\d+)', 'g') call WHERE call[1]::bigint >= 16384)
               AS condition_calls,
           -- WHEN (old.a IS DISTINCT FROM new.a OR old.b <> new.b)
           ARRAY(SELECT change[1] FROM regexp_matches(condition, comparison, 'g') change
                 WHERE regexp_replace(condition, comparison, '', 'g') ~ '^( OR | AND )*$') AS watched,
           ARRAY(SELECT convert_from(decode(argument[1], 'hex'), getdatabaseencoding())
                 FROM regexp_matches(encode(tgargs, 'hex'), '((?:..)*?)00', 'g') argument) AS arguments,
           array_remove(ARRAY[tgoldtable, tgnewtable], NULL) AS transition_tables
    FROM pg_trigger JOIN tree ON tgrelid = tree.oid,
         translate(CASE WHEN tgqual IS NOT NULL THEN substring(pg_get_triggerdef(pg_trigger.oid) FROM ' WHEN (.*) EXECUTE ') END,
                   '()', '') condition,
         (VALUES ('(?:old|new)[.](\w+)(?:::text)? (?:IS DISTINCT FROM|<>) (?:old|new)[.]\1\M(?:::text)?')) pattern (comparison)
    -- Those of a migration's run only write its log.
    WHERE (NOT tgisinternal OR tgparentid <> 0 AND tgconstrrelid = 0 AND tgconstrindid = 0) AND tgname !~ '^[!~]backfill '
)
SELECT json_build_object(
    'oid', oid::text, 'name', format('%s.%I', relnamespace::regnamespace, relname), 'short_name', oid::regclass,
    'bare_name', relname, 'alias', quote_ident(relname), 'kind', relkind,
    'root', (SELECT oid::text FROM root), 'root_name', (SELECT name FROM root),
    'has_children', relkind = 'p' OR EXISTS (SELECT FROM pg_inherits WHERE inhparent = target.oid),
    'defers_uniqueness', EXISTS (SELECT FROM pg_index JOIN tree ON indrelid = tree.oid WHERE NOT indimmediate),
    'is_foreign', EXISTS (SELECT FROM tree JOIN pg_foreign_table ON ftrelid = tree.oid),
    'columns', (SELECT json_agg(columns.* ORDER BY number) FROM columns),
    'indexes', (SELECT json_agg(indexes.*) FROM indexes),
    'referrers', (SELECT json_agg(referrers.*) FROM referrers),
    'triggers', (SELECT json_agg(triggers.* ORDER BY name) FROM triggers),
    'view_tree', (SELECT ev_action::text FROM pg_rewrite WHERE ev_class = target.oid AND ev_type = '1' AND relkind = 'v'),
    'view_sql', CASE relkind WHEN 'v' THEN pg_get_viewdef(oid) END,
    'rules_sql', (SELECT string_agg(regexp_replace(pg_get_ruledef(oid), '^.*? DO ', '') , ' ') FROM pg_rewrite
                  WHERE ev_class = target.oid AND ev_type <> '1'),
    'policies_sql', (SELECT string_agg(pg_get_expr(polqual, polrelid), '; ') FROM pg_policy
                     WHERE polrelid = target.oid AND row_security_active(target.oid)))
FROM target
