-- Describes the relations $1 and the enums $2 with all that belongs to them; for NULL, this session's temporary ones.
-- Run it with an empty search path. `extras` are the statements that give an object its comment, grants and the like.
WITH relations AS (
    SELECT c.*, nspname, format('%I.%I', nspname, relname) AS spelt,
           (SELECT count(*) FROM pg_partition_ancestors(c.oid)) AS depth
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE c.oid = ANY ($1::oid[]) OR $1::oid[] IS NULL AND relnamespace = pg_my_temp_schema()
), tables AS (
    SELECT * FROM relations WHERE relkind IN ('r', 'p', 'f')
), sequences AS (
    SELECT relations.*, seqtypid, refobjid AS owner, refobjsubid AS owner_column, deptype = 'i' AS of_identity,
           format('INCREMENT %s MINVALUE %s MAXVALUE %s START %s CACHE %s %sCYCLE', seqincrement, seqmin, seqmax, seqstart,
                  seqcache, CASE WHEN NOT seqcycle THEN 'NO ' END) AS options
    FROM relations JOIN pg_sequence ON seqrelid = oid
    LEFT JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = oid AND refclassid = 'pg_class'::regclass
), objects (kind, id, "table", schema, name, depth, definition, extras, facts) AS (
    SELECT 0, t.oid::text, NULL, nspname, typname, 0,
           (SELECT string_agg(quote_literal(enumlabel), ', ' ORDER BY enumlabel) FROM pg_enum WHERE enumtypid = t.oid),
           '{}'::text[], '{}'::jsonb
    FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace
    WHERE typtype = 'e' AND (t.oid = ANY ($2::oid[]) OR $1::oid[] IS NULL AND typnamespace = pg_my_temp_schema())
    UNION ALL
    SELECT 1, s.oid::text, NULL, s.nspname, s.relname, 0, format('AS %s %s', seqtypid::regtype, options),
           ARRAY(SELECT format('ALTER SEQUENCE %s OWNED BY %s.%I', s.spelt, t.spelt, attname) WHERE NOT of_identity AND t.oid > 0
                 UNION ALL SELECT format('COMMENT ON SEQUENCE %s IS %L', s.spelt, description)
                 FROM pg_description WHERE (objoid, classoid) = (s.oid, 'pg_class'::regclass)
                 UNION ALL SELECT format('GRANT %s ON SEQUENCE %s TO %s', privilege_type, s.spelt,
                                         coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'))
                 FROM aclexplode(s.relacl) WHERE grantee <> s.relowner AND of_identity ORDER BY 1),
           jsonb_build_object('owner', owner || '.' || owner_column, 'of_identity', of_identity)
    FROM sequences s LEFT JOIN tables t ON t.oid = owner LEFT JOIN pg_attribute ON (attrelid, attnum) = (t.oid, owner_column)
    UNION ALL
    SELECT 2, t.oid::text, NULL, nspname, relname, 0, concat('PARTITION BY ' || pg_get_partkeydef(t.oid)),
           ARRAY(SELECT format(CASE WHEN t.relispartition THEN 'ALTER TABLE %2$s ATTACH PARTITION %1$s %3$s'
                                    ELSE 'ALTER TABLE %1$s INHERIT %2$s' END, t.spelt, parent.spelt,
                               pg_get_expr(t.relpartbound, t.oid))
                 FROM pg_inherits JOIN tables parent ON parent.oid = inhparent WHERE inhrelid = t.oid),
           jsonb_build_object('file', relfilenode::text, 'partitioned', relkind = 'p',
                              'root', coalesce(pg_partition_root(t.oid), t.oid)::oid::text)
    FROM tables t
    UNION ALL
    SELECT 3, attrelid || '.' || attnum, attrelid::text, nspname, attname, -attnum,
           concat_ws(' ', type, collated, CASE attgenerated WHEN '' THEN 'DEFAULT ' || expression
                                              ELSE format('GENERATED ALWAYS AS (%s) STORED', expression) END,
                     'CONSTRAINT ' || quote_ident(not_null), CASE WHEN attnotnull THEN 'NOT NULL' END),
           ARRAY(SELECT format('ALTER TABLE ONLY %s ALTER %I %s', spelt, attname, property) FROM unnest(ARRAY[
                     'SET STATISTICS ' || nullif(attstattarget, -1), 'SET (' || array_to_string(attoptions, ', ') || ')',
                     'SET STORAGE ' || CASE nullif(attstorage, typstorage) WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL'
                                                                           WHEN 'm' THEN 'MAIN' WHEN 'x' THEN 'EXTENDED' END,
                     'SET COMPRESSION ' || CASE to_jsonb(a)->>'attcompression' WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END]) property
                 WHERE property IS NOT NULL
                 UNION ALL SELECT format('COMMENT ON COLUMN %s.%I IS %L', spelt, attname, description)
                 FROM pg_description WHERE (objoid, classoid, objsubid) = (attrelid, 'pg_class'::regclass, attnum)
                 UNION ALL SELECT format('GRANT %s (%I) ON %s TO %s%s', privilege_type, attname, spelt,
                                         coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'),
                                         CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
                 FROM aclexplode(attacl) ORDER BY 1),
           jsonb_build_object('type', type, 'base_type', format_type(atttypid, -1), 'collation', collated, 'default', expression, 'required', attnotnull,
                              'not_null', not_null, 'generated', attgenerated <> '', 'inherited', attinhcount > 0,
                              'identity', (SELECT format('GENERATED %s AS IDENTITY (SEQUENCE NAME %s %s)',
                                                         CASE attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END, s.spelt, options)
                                           FROM sequences s WHERE of_identity AND (owner, owner_column) = (attrelid, attnum)))
    FROM tables t JOIN pg_attribute a ON attrelid = t.oid AND attnum > 0 AND NOT attisdropped
    JOIN pg_type ON pg_type.oid = atttypid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum),
    format_type(atttypid, atttypmod) type, pg_get_expr(adbin, adrelid) expression,
    -- Since PostgreSQL 18 a NOT NULL has a name.
    LATERAL (SELECT min(conname::text) FROM pg_constraint WHERE (conrelid, contype, conkey) = (attrelid, 'n', ARRAY[attnum])) named (not_null),
    LATERAL (SELECT 'COLLATE ' || nullif(attcollation, typcollation)::regcollation) own (collated)
    UNION ALL
    SELECT 4, indexrelid::text, indrelid::text, nspname, i.relname, depth, concat_ws(' ', body, pg_get_constraintdef(c.oid)),
           ARRAY(SELECT format('COMMENT ON INDEX %I.%I IS %L', nspname, i.relname, description)
                 FROM pg_description WHERE (objoid, classoid) = (indexrelid, 'pg_class'::regclass)
                 UNION ALL SELECT format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname, spelt, description)
                 FROM pg_description WHERE (objoid, classoid) = (c.oid, 'pg_constraint'::regclass)
                 UNION ALL SELECT format('ALTER INDEX %I.%I ALTER %s SET STATISTICS %s', nspname, i.relname, attnum, attstattarget)
                 FROM pg_attribute WHERE attrelid = indexrelid AND attstattarget >= 0
                 UNION ALL SELECT format('ALTER TABLE %s CLUSTER ON %I', spelt, i.relname) WHERE indisclustered
                 UNION ALL SELECT format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', spelt, i.relname) WHERE indisreplident
                 ORDER BY 1),
           jsonb_build_object(
               'body', left(body, length(body) - length(predicate)) || concat(' TABLESPACE ' || quote_ident(spcname)) || predicate,
               'unique', indisunique, 'valid', indisvalid, 'file', i.relfilenode::text, 'constraint', pg_get_constraintdef(c.oid),
               'enforces', CASE contype WHEN 'p' THEN 'PRIMARY KEY' WHEN 'u' THEN 'UNIQUE' END,
               'deferral', concat(CASE WHEN condeferrable THEN ' DEFERRABLE' END, CASE WHEN condeferred THEN ' INITIALLY DEFERRED' END),
               'key', ARRAY(SELECT attname FROM unnest(indkey[0:indnkeyatts - 1]) WITH ORDINALITY listed (number, place)
                            JOIN pg_attribute ON (attrelid, attnum) = (indrelid, number)
                            WHERE indexprs IS NULL AND indpred IS NULL AND indisvalid ORDER BY place),
               'columns', ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = indrelid AND attnum > 0 AND (
                                attnum = ANY (indkey) OR strpos(concat(indexprs, indpred), ':varattno ' || attnum || ' ') > 0)))
    FROM tables t JOIN pg_index ON indrelid = t.oid JOIN pg_class i ON i.oid = indexrelid
    LEFT JOIN pg_tablespace space ON space.oid = i.reltablespace
    LEFT JOIN pg_constraint c ON conindid = indexrelid AND conrelid = indrelid AND contype IN ('p', 'u', 'x'),
    substring(pg_get_indexdef(indexrelid) FROM '^(?:[^"]|"[^"]*")*? (USING .*)$') body,
    concat(' WHERE ' || pg_get_expr(indpred, indrelid)) predicate
    WHERE indisvalid OR t.relkind = 'p'
    UNION ALL
    SELECT 5, c.oid::text, conrelid::text, nspname, conname, depth, pg_get_constraintdef(c.oid),
           ARRAY(SELECT format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname, spelt, description)
                 FROM pg_description WHERE (objoid, classoid) = (c.oid, 'pg_constraint'::regclass)),
           jsonb_build_object(
               'valid', convalidated, 'inherited', conparentid <> 0, 'check', pg_get_expr(conbin, conrelid),
               'referenced_table', nullif(confrelid, 0)::text,
               'columns', ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = conrelid AND attnum = ANY (conkey)
                                ORDER BY array_position(conkey, attnum)),
               'referenced', ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = confrelid AND attnum = ANY (confkey)
                                   ORDER BY array_position(confkey, attnum)))
    FROM tables t JOIN pg_constraint c ON conrelid = t.oid
    -- A key that refers to a partitioned table has a row for each partition, besides its own.
    WHERE contype = 'c' AND conislocal OR contype = 'f' AND NOT EXISTS (
        SELECT FROM pg_constraint parent WHERE parent.oid = c.conparentid AND parent.conrelid = c.conrelid)
    UNION ALL
    SELECT 6, oid::text, NULL, nspname, relname, 0, rtrim(pg_get_viewdef(oid), ';'), '{}', '{}'
    FROM relations WHERE relkind IN ('v', 'm')
    UNION ALL
    SELECT 7, g.oid::text, tgrelid::text, nspname, tgname, 0, pg_get_triggerdef(g.oid),
           ARRAY(SELECT format('ALTER TABLE %s %s TRIGGER %I', spelt, CASE tgenabled WHEN 'D' THEN 'DISABLE'
                               WHEN 'A' THEN 'ENABLE ALWAYS' ELSE 'ENABLE REPLICA' END, tgname) WHERE tgenabled <> 'O'
                 UNION ALL SELECT format('COMMENT ON TRIGGER %I ON %s IS %L', tgname, spelt, description)
                 FROM pg_description WHERE (objoid, classoid) = (g.oid, 'pg_trigger'::regclass)),
           jsonb_build_object('enabled', tgenabled <> 'D', 'on_update', tgtype & 16 > 0)
    FROM tables t JOIN pg_trigger g ON tgrelid = t.oid WHERE NOT tgisinternal AND tgparentid = 0 AND tgname !~ '^[!~]backfill '
    UNION ALL
    SELECT 8, p.oid::text, polrelid::text, nspname, polname, 0,
           concat_ws(' ', 'FOR', CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE'
                                             WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,
                     'USING (' || pg_get_expr(polqual, polrelid) || ')', 'WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')'),
           '{}', '{}'
    FROM tables t JOIN pg_policy p ON polrelid = t.oid
)
-- Each comes after those that it needs, and a partition's index or key before its parent's, which adopts it.
SELECT coalesce(jsonb_agg(facts || (to_jsonb(objects) - 'facts') ORDER BY kind, depth DESC, length(id), id), '[]') FROM objects
