-- PostgreSQL lists no setting with a dot in its name, such as app.tenant. So the names that a job could set are
-- read from the database's functions. `opaque` says that one of them sets a name that it computes, or resets all.
-- $1 is the last answer, which holds until a function changes.
SELECT CASE WHEN $1::jsonb->>'digest' = digest THEN $1::jsonb ELSE (
    WITH functions AS (
        SELECT CASE WHEN prosrc = '' THEN pg_get_functiondef(oid) ELSE prosrc END AS body,
               EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = pg_proc.oid
                       AND deptype = 'e') AS of_extension
        FROM pg_proc WHERE oid >= 16384 AND prokind <> 'a' AND (prosrc = '' OR prosrc ~* 'set'))
    SELECT jsonb_build_object(
        'digest', digest,
        'names', ARRAY(
            SELECT DISTINCT lower(replace(parts[1], '"', '')) FROM functions, regexp_matches(body,
                $$(?:\m(?:re)?set\s+(?:session\s+)?|set_config\s*\(\s*'+)([\w"]+(?:\.[\w"]+)+)$$, 'gi') parts
            WHERE parts[1] !~* '^pgbackfill[.]'),
        'opaque', EXISTS (
            SELECT FROM functions WHERE NOT of_extension AND (
                body ~* $$set_config\s*\((?!\s*'+[\w.]+'+\s*,)((?=[^;]*\mfalse\M)|(?![^;]*\mtrue\M))$$
                OR body ~* $$(execute|:=|format\s*\()\s*'(re)?set\s+(session\s+)?[\w."]*['%]$$
                OR body ~* $$\mreset\s+all\s*[;']$$)))
) END
FROM (SELECT concat(count(*), ' ', sum(xmin::text::bigint)) FROM pg_proc WHERE oid >= 16384) catalog (digest)
