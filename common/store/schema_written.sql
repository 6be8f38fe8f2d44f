-- What a run has written, and whether that is still there. A migration that is rolled back and applied again
-- makes its column or table anew, without the run's work. A dump and restore makes them anew with it.

CREATE OR REPLACE FUNCTION {schema}.uncommented(source text) RETURNS text
LANGUAGE sql IMMUTABLE SET standard_conforming_strings = on AS $pgbackfill_function$
SELECT regexp_replace(source, $$('[^']*'|"[^"]*")|--[^\n]*|/\*(?:(?!\*/).)*\*/$$, '\1', 'g')
$pgbackfill_function$;

-- The names in the first group of each match of `pattern` in the job's SQL. In the pattern, %1$s stands for a name.
CREATE OR REPLACE FUNCTION {schema}.names_matching(run {schema}.runs, pattern text) RETURNS SETOF text
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT CASE WHEN starts_with(spelt[1], ':') THEN run.args->>btrim(spelt[1], ':"')
            WHEN starts_with(spelt[1], '"') THEN replace(substr(spelt[1], 2, length(spelt[1]) - 2), '""', '"')
            ELSE lower(spelt[1] COLLATE "C") END
FROM concat($$:?(?:(?:"[^"]*")+|\w+)$$) name,
     regexp_matches({schema}.uncommented(run.source), format(pattern, name), 'gi') targets,
     regexp_matches(targets[1], name, 'g') spelt
$pgbackfill_function$;

-- The columns that the job's UPDATE and MERGE statements set: SET a = 1, (b, c) = (2, 3).
CREATE OR REPLACE FUNCTION {schema}.assigned_columns(run {schema}.runs) RETURNS text[]
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT ARRAY(
    SELECT {schema}.names_matching(run, $$(?:\mset\M|,)\s*(%1$s|\(\s*%1$s(?:\s*,\s*%1$s)*\s*\))\s*[=[]$$)
    UNION
    SELECT jsonb_path_query(run.plan, 'strict $.**.assigned[*]', silent => true) #>> '{}')
$pgbackfill_function$;

-- For runs.written. Where code does the writing, its columns are not known, and all are listed.
CREATE OR REPLACE FUNCTION {schema}.written_by(run {schema}.runs) RETURNS jsonb
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
WITH named AS (
    SELECT DISTINCT parse_ident(name) AS spelt, run.kind = 'c' OR plan->'writes' IS NULL AS by_code
    FROM (SELECT run.plan UNION ALL SELECT plan FROM {schema}.lanes WHERE run_id = run.id AND plan IS NOT NULL) plans,
         jsonb_array_elements_text(coalesce(plan->'writes', plan->'code_tables',
                                            jsonb_build_array(coalesce(plan->'table', plan->'origin_table')))) name
), assigned AS MATERIALIZED (SELECT {schema}.assigned_columns(run) AS names)
SELECT coalesce(jsonb_agg(jsonb_build_object(
    'schema', nspname, 'name', relname, 'oid', c.oid::bigint, 'guessed', guessed,
    'columns', (SELECT jsonb_object_agg(attname, jsonb_build_object('number', attnum, 'place', place))
                FROM (SELECT attname, attnum, row_number() OVER (ORDER BY attnum) AS place FROM pg_attribute
                      WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped) live
                WHERE guessed OR attname::text = ANY (names)))), '[]')
FROM named JOIN pg_namespace n ON nspname = spelt[1]::name
JOIN pg_class c ON relnamespace = n.oid AND relname = spelt[2]::name AND relkind IN ('r', 'p'),
     assigned, LATERAL (SELECT by_code AND cardinality(names) = 0 AS guessed) columns
$pgbackfill_function$;

-- A type change puts a second column in the first one's place, with the work of earlier runs in it. Just before
-- that swap, this moves the column's place in their runs.written to the table's end, where the second column is.
CREATE OR REPLACE FUNCTION {schema}.follow_type_changes(run {schema}.runs) RETURNS void
LANGUAGE plpgsql SET jit = off AS $pgbackfill_function$
DECLARE
    retyped CONSTANT text[] := ARRAY(
        SELECT {schema}.names_matching(run, $$\malter(?:\s+column)?\s+(%1$s)(?:\s+set\s+data)?\s+type\M$$));
    moved record;
BEGIN
    FOR moved IN
        SELECT r.id, ARRAY[(entry - 1)::text, 'columns', column_name, 'place'] AS path, relnatts
        FROM unnest(retyped) column_name, {schema}.runs r,
             jsonb_array_elements(r.written) WITH ORDINALITY listed (stored, entry), pg_class c
        WHERE c.oid IN (SELECT to_regclass(jsonb_array_elements_text(run.plan->'writes')))
          AND (stored->>'schema', stored->>'name') = ((SELECT nspname::text FROM pg_namespace WHERE oid = relnamespace), relname::text)
          AND CASE WHEN stored->'columns'->column_name IS NOT NULL
                   THEN ({schema}.lapse(jsonb_build_array(stored))).reason IS NULL END
    LOOP
        UPDATE {schema}.runs SET written = jsonb_set(written, moved.path, to_jsonb(moved.relnatts)) WHERE id = moved.id;
    END LOOP;
END
$pgbackfill_function$;

-- Whether no row has more than NULL or a constant default in these columns; with no columns, whether there is no
-- row. Of a large table it reads a sample. Values are compared as text, so that no cast or check of a user's runs.
CREATE OR REPLACE FUNCTION {schema}.is_blank(relation regclass, columns text[]) RETURNS boolean
LANGUAGE plpgsql STABLE SET row_security = off SET standard_conforming_strings = on AS $pgbackfill_function$
DECLARE
    sample_bytes CONSTANT numeric := 32 * 1024 * 1024;
    bytes CONSTANT numeric := greatest(sample_bytes, pg_relation_size(relation),
                                       (SELECT sum(pg_relation_size(relid)) FROM pg_partition_tree(relation)));
    has_value text;
    blank boolean;
BEGIN
    SELECT string_agg(format('num_nonnulls(%I) > 0 AND format(''%%s'', %1$I) IS DISTINCT FROM %L', attname, CASE
               WHEN atttypid = 'boolean'::regtype THEN left(constant, 1)
               WHEN atttypid = 'numeric'::regtype AND atttypmod > 0 AND constant ~ '^-?[0-9]+([.][0-9]+)?$'
                   THEN round(constant::numeric, (atttypmod - 4) & 1023)::text
               ELSE constant END), ' OR ')
    INTO has_value
    FROM pg_attribute LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum,
         regexp_replace(pg_get_expr(adbin, adrelid), $$^'((?:[^']|'')*)'::.*$$, '\1') quoted,
         replace(quoted, '''''', '''') constant
    WHERE attrelid = relation AND attname::text = ANY (columns);
    EXECUTE format('SELECT NOT EXISTS (SELECT FROM %s TABLESAMPLE SYSTEM ($1) REPEATABLE (0) WHERE %s)',
                   relation, coalesce(has_value, 'true'))
        INTO blank USING 100 * sample_bytes / bytes;
    RETURN blank;
EXCEPTION WHEN insufficient_privilege OR wrong_object_type THEN
    RETURN false;
END
$pgbackfill_function$;

-- Compares runs.written with the catalog. What is gone, and has not been made again, says nothing.
--   reason    NULL, or what has been dropped and made again
--   blank     nothing has been written to any of that, so it surely lacks the run's work
--   whole     none of the run's work is left
CREATE OR REPLACE FUNCTION {schema}.lapse(written jsonb, OUT reason text, OUT blank boolean, OUT whole boolean)
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
WITH tables AS MATERIALIZED (
    SELECT c.oid, format('%I.%I', nspname, relname) AS name, stored->'columns' AS columns,
           stored->'guessed' = 'true' AS guessed, c.oid <> (stored->>'oid')::oid AS is_other,
           -- pg_dump adds a primary key after the rows, in a transaction of its own.
           EXISTS (SELECT FROM pg_constraint primary_key JOIN pg_type row_type ON row_type.oid = reltype
                   WHERE conrelid = c.oid AND contype = 'p' AND primary_key.xmin = row_type.xmin) AS made_with_key
    FROM jsonb_array_elements(written) stored
    JOIN pg_namespace n ON nspname = (stored->>'schema')::name
    JOIN pg_class c ON relnamespace = n.oid AND relname = (stored->>'name')::name AND relkind IN ('r', 'p')
), columns AS (
    -- A restore closes the gaps that dropped columns have left, so it never moves a column beyond its place.
    SELECT oid, attname::text AS name,
           attnum > (stored->>'place')::integer AND (is_other OR attnum <> (stored->>'number')::integer)
           AND EXISTS (SELECT FROM pg_attribute dropped
                       WHERE attrelid = oid AND attisdropped AND attnum < a.attnum) AS is_new
    FROM tables, jsonb_each(nullif(columns, 'null')) each_column (name, stored), pg_attribute a
    WHERE attrelid = oid AND attname = each_column.name::name
), compared AS MATERIALIZED (
    -- A restore of the whole database makes every table before any index.
    SELECT *, ARRAY(SELECT name FROM columns WHERE oid = tables.oid AND NOT guessed) AS all_columns,
           ARRAY(SELECT name FROM columns WHERE oid = tables.oid AND is_new ORDER BY 1) AS new_columns,
           is_other AND oid > (SELECT indexrelid FROM pg_index WHERE indisprimary AND indrelid =
               to_regclass($pgbackfill_name${schema}$pgbackfill_name$ || '.runs')) AS is_new
    FROM tables
), verdicts AS (
    SELECT CASE WHEN is_new AND (made_with_key OR blank_table) THEN 'table ' || name
                ELSE 'column ' || quote_ident(new_columns[1]) || ' of ' || name END AS remade,
           CASE WHEN blank_table THEN true
                WHEN is_new AND made_with_key OR guessed OR new_columns = '{}' THEN false
                ELSE {schema}.is_blank(oid, new_columns) END AS blank,
           blank_table OR new_columns @> all_columns AS whole
    FROM compared, LATERAL (SELECT CASE WHEN is_new THEN {schema}.is_blank(oid, all_columns) ELSE false END
                            OFFSET 0) sampled (blank_table)
)
SELECT min(remade) || ' has been dropped and made again since the run ended',
       bool_and(blank) FILTER (WHERE remade IS NOT NULL) IS TRUE, bool_and(remade IS NOT NULL AND whole) IS TRUE
FROM verdicts
$pgbackfill_function$;

GRANT EXECUTE ON FUNCTION {schema}.uncommented, {schema}.names_matching, {schema}.assigned_columns, {schema}.written_by,
    {schema}.follow_type_changes, {schema}.is_blank, {schema}.lapse TO PUBLIC;
