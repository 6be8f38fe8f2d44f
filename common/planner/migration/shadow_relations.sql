-- What a file's rehearsal needs copies of. $1 and $2 are the schemas and names that it spells; a schema may be ''.
-- $3 are the types that it alters or drops. A table that is `bare` is only the other end of a foreign key, and a
-- `name` only keeps PostgreSQL from giving that name to something new.
WITH RECURSIVE spelt (schema, name) AS (SELECT * FROM unnest($1::text[], $2::text[])),
enums AS (SELECT oid, typarray FROM pg_type WHERE typtype = 'e' AND oid IN (SELECT to_regtype(unnest($3::text[])))),
family (oid) AS (
    SELECT c.oid FROM spelt JOIN pg_class c ON relname = name::name JOIN pg_namespace n ON n.oid = relnamespace
    WHERE CASE schema WHEN '' THEN pg_table_is_visible(c.oid) ELSE nspname = schema END
      AND c.oid >= 16384 AND relpersistence <> 't'
    UNION
    SELECT attrelid FROM enums JOIN pg_attribute ON atttypid IN (enums.oid, typarray)
    UNION
    SELECT next.oid FROM family, LATERAL (
        SELECT indrelid FROM pg_index WHERE indexrelid = family.oid
        UNION ALL SELECT inhrelid FROM pg_inherits WHERE inhparent = family.oid
        UNION ALL SELECT inhparent FROM pg_inherits WHERE inhrelid = family.oid
        UNION ALL SELECT ev_class FROM pg_depend JOIN pg_rewrite r ON r.oid = objid AND classid = 'pg_rewrite'::regclass
                  WHERE refclassid = 'pg_class'::regclass AND refobjid = family.oid
        UNION ALL SELECT seqrelid FROM pg_depend JOIN pg_sequence ON seqrelid = objid AND classid = 'pg_class'::regclass
                  WHERE refclassid = 'pg_class'::regclass AND refobjid = family.oid
        UNION ALL SELECT refobjid FROM pg_depend JOIN pg_sequence ON seqrelid = objid AND classid = 'pg_class'::regclass
                  WHERE refclassid = 'pg_class'::regclass AND objid = family.oid) next (oid)
), neighbours (oid) AS (
    SELECT unnest(ARRAY[conrelid, confrelid]) FROM pg_constraint
    WHERE contype = 'f' AND (conrelid IN (TABLE family) OR confrelid IN (TABLE family))
)
SELECT c.oid, nspname AS schema, relname AS name, pg_table_is_visible(c.oid) AS visible,
       CASE WHEN c.oid IN (TABLE family) THEN 'all' ELSE 'bare' END AS need
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE relkind IN ('r', 'p', 'f', 'v', 'm', 'S') AND c.oid IN (
    TABLE family UNION TABLE neighbours UNION SELECT relid FROM neighbours, pg_partition_tree(pg_partition_root(oid)))
UNION ALL
SELECT t.oid, nspname, typname, pg_type_is_visible(t.oid), 'enum'
FROM enums JOIN pg_type t USING (oid) JOIN pg_namespace n ON n.oid = typnamespace
UNION ALL
SELECT c.oid, nspname, relname, false, 'name' FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE relname ~ '_(idx|p?key|seq)[0-9]*$' AND EXISTS (SELECT FROM spelt WHERE starts_with(relname, name || '_'))
  AND (nspname = current_schema() OR nspname IN (SELECT schema FROM spelt)) AND c.oid NOT IN (TABLE family)
  AND NOT EXISTS (SELECT FROM pg_index WHERE indexrelid = c.oid AND indrelid IN (TABLE family))
ORDER BY visible DESC, need
