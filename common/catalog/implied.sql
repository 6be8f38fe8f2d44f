-- The OIDs of the user's functions that `row.name` or a cast to the type `name` may call, where $1 is the name, as JSON.
SELECT json_agg(oid::text) FROM pg_proc
WHERE oid >= 16384 AND provolatile <> 'i' AND oid = ANY (ARRAY(
    SELECT p.oid FROM pg_proc p JOIN pg_type t ON t.oid = proargtypes[0]
    WHERE proname = $1::text::name AND pronargs - pronargdefaults <= 1 AND typtype IN ('c', 'p')
    UNION ALL
    SELECT castfunc FROM pg_cast JOIN pg_type t ON t.oid = casttarget
    WHERE typname = $1::text::name OR format_type(t.oid, NULL) = $1 OR typname = 'int4' AND $1 = 'int'))
