-- Describes the table that $1 names, in SQL's spelling or by OID; no row if there is none.
-- A modifier of -1 makes format_type give names such as bpchar, to which a cast cuts nothing off.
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
), columns AS (
    -- Since PostgreSQL 18 a NOT NULL constraint can be NOT VALID, and its column may then hold NULLs.
    SELECT attnum, attname AS name, format_type(atttypid, -1) AS type, attgenerated <> '' AS generated,
           attnotnull AND NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND contype = 'n'
                                      AND conkey = ARRAY[attnum] AND NOT convalidated) AS required,
           EXISTS (SELECT FROM pg_depend JOIN pg_sequence ON seqrelid = objid AND classid = 'pg_class'::regclass
                   WHERE refclassid = 'pg_class'::regclass AND refobjid = attrelid AND refobjsubid = attnum
                     AND seqincrement > 0 AND NOT seqcycle
                     AND (attidentity <> '' OR pg_get_expr(adbin, adrelid) ~ '^nextval[(][^()]*[)]$')) AS serial
    FROM pg_attribute JOIN target ON attrelid = target.oid
    LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
    WHERE attnum > 0 AND NOT attisdropped
)
SELECT format('%s.%I', relnamespace::regnamespace, relname) AS name,
       quote_ident(relname) AS alias,
       (SELECT oid FROM root) AS root,
       (SELECT name FROM root) AS root_name,
       relkind = 'v' AS is_view,
       relkind = 'p' OR EXISTS (SELECT FROM pg_inherits WHERE inhparent = target.oid) AS has_children,
       relkind <> 'p' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = target.oid) AS has_heirs,
       -- The bits are ROW, BEFORE and UPDATE.
       EXISTS (SELECT FROM pg_trigger JOIN tree ON tgrelid = tree.oid WHERE tgtype & 19 = 19) AS has_before_trigger,
       EXISTS (SELECT FROM pg_trigger JOIN tree ON tgrelid = tree.oid
               WHERE tgtype & 2 = 0 AND NOT tgisinternal) AS has_after_trigger,
       EXISTS (SELECT FROM pg_index JOIN tree ON indrelid = tree.oid WHERE NOT indimmediate) AS defers_uniqueness,
       (SELECT json_agg(columns ORDER BY attnum) FROM columns) AS columns,
       (SELECT json_agg(key.names ORDER BY indisprimary DESC, indnkeyatts, indexrelid)
        FROM pg_index, LATERAL (
            SELECT json_agg(name ORDER BY position) AS names, bool_and(required) AS required
            FROM unnest(indkey) WITH ORDINALITY part(attnum, position)
            JOIN columns USING (attnum)
            WHERE position <= indnkeyatts) key
        WHERE indrelid = target.oid AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL
          AND key.required) AS unique_keys
FROM target
