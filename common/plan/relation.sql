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
)
SELECT format('%s.%I', relnamespace::regnamespace, relname) AS name,
       quote_ident(relname) AS alias,
       (SELECT oid FROM ancestors ORDER BY height DESC LIMIT 1) AS root,
       relkind = 'v' AS is_view,
       relkind = 'p' OR EXISTS (SELECT FROM pg_inherits WHERE inhparent = target.oid) AS has_children,
       relkind <> 'p' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = target.oid) AS has_heirs,
       -- The bits are ROW, BEFORE and UPDATE.
       EXISTS (SELECT FROM pg_trigger JOIN tree ON tgrelid = tree.oid WHERE tgtype & 19 = 19) AS has_before_trigger,
       EXISTS (SELECT FROM pg_trigger JOIN tree ON tgrelid = tree.oid
               WHERE tgtype & 2 = 0 AND NOT tgisinternal) AS has_after_trigger,
       EXISTS (SELECT FROM pg_index JOIN tree ON indrelid = tree.oid WHERE NOT indimmediate) AS defers_uniqueness,
       (SELECT json_agg(json_build_object('name', attname, 'type', format_type(atttypid, -1),
                                          'required', attnotnull, 'generated', attgenerated <> '') ORDER BY attnum)
        FROM pg_attribute WHERE attrelid = target.oid AND attnum > 0 AND NOT attisdropped) AS columns,
       (SELECT json_agg(key.names ORDER BY indisprimary DESC, indnkeyatts, indexrelid)
        FROM pg_index, LATERAL (
            SELECT json_agg(attname ORDER BY position) AS names, bool_and(attnotnull) AS required
            FROM unnest(indkey) WITH ORDINALITY part(attnum, position)
            JOIN pg_attribute ON attrelid = indrelid AND pg_attribute.attnum = part.attnum
            WHERE position <= indnkeyatts) key
        WHERE indrelid = target.oid AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL
          AND key.required) AS unique_keys
FROM target
