-- Migrations run in order, though workers run jobs side by side.

-- The tables that statements with these plans may touch: by name, through a foreign key's action, or by being
-- named in a function or trigger. What a function puts together at run time cannot be seen.
-- For SQL that has no plan, give {"Code": its text}: every table that it names then counts as written.
CREATE OR REPLACE FUNCTION {schema}.job_tables(plans jsonb) RETURNS TABLE (relation regclass, written boolean)
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
-- A row is a relation with what is done to it, or the words of some code. Those of the plans name only functions.
WITH RECURSIVE touched (relation, operation, words) AS (
    SELECT c.oid, node->>'Operation' COLLATE "C", NULL::text[] COLLATE "C"
    FROM jsonb_path_query(plans, 'strict $.**') node
    JOIN pg_class c ON relname = (node->>'Relation Name')::name
    JOIN pg_namespace n ON n.oid = relnamespace AND nspname = (node->>'Schema')::name
    UNION
    SELECT NULL, NULL, ARRAY(SELECT DISTINCT (regexp_matches(plans::text, $$(\w+)(\\")?[(.]$$, 'g'))[1])
    UNION
    SELECT NULL, 'Any', regexp_split_to_array(code || ' ' || lower(code), $$\W+$$)
    FROM (VALUES (plans->>'Code')) unplanned (code) WHERE code IS NOT NULL
    UNION
    SELECT next.relation, next.operation, regexp_split_to_array(next.code || ' ' || lower(next.code), $$\W+$$)
    FROM touched, LATERAL (
        SELECT inhrelid, operation, NULL FROM pg_inherits WHERE inhparent = relation AND operation IS NOT NULL
        UNION ALL
        SELECT conrelid, operation, NULL FROM pg_constraint
        WHERE confrelid = relation AND operation <> 'Insert'
          AND (operation <> 'Update' OR confupdtype NOT IN ('a', 'r'))
        UNION ALL
        SELECT NULL, 'Any', pg_get_functiondef(tgfoid) FROM pg_trigger
        WHERE tgrelid = relation AND operation IS NOT NULL AND NOT tgisinternal
        UNION ALL
        SELECT NULL, 'Any', pg_get_viewdef(oid) FROM pg_class WHERE oid = relation AND relkind = 'v'
        UNION ALL
        SELECT NULL, 'Any', pg_get_functiondef(p.oid) FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
        WHERE proname = ANY (words::name[]) AND prokind <> 'a' AND nspname <> 'pg_catalog'
          AND (nspname = ANY (words::name[]) OR pg_function_is_visible(p.oid))
        UNION ALL
        SELECT c.oid, 'Any', NULL FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
        WHERE relname = ANY (words::name[]) AND operation = 'Any'
          AND (nspname = ANY (words::name[]) OR pg_table_is_visible(c.oid))
    ) next (relation, operation, code)
)
SELECT relation::regclass, count(operation) > 0 FROM touched WHERE relation IS NOT NULL GROUP BY relation
$pgbackfill_function$;

-- The tables that a run may touch, in the form of runs.touches; NULL if there is no telling.
CREATE OR REPLACE FUNCTION {schema}.touched_by(run {schema}.runs) RETURNS jsonb
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
WITH named (spelt, is_written) AS (
    SELECT parse_ident(name), member <> 'reads' AND (member <> 'table' OR run.plan->'writes' IS NULL)
    FROM unnest('{reads, writes, code_tables, table, origin_table}'::text[]) member,
         jsonb_path_query(run.plan->member, '$[*]') element, concat(element #>> '{}') name
    WHERE member <> 'origin_table' OR run.plan->'writes' IS NULL
    UNION
    SELECT ARRAY[NULL, jsonb_array_elements_text(run.plan->'schema_tables')], true
    UNION
    -- After a restore, the OIDs in `touches` mean nothing.
    SELECT ARRAY[place->>'schema', name], run.touches->(place->>'oid') IS DISTINCT FROM 'false'
    FROM jsonb_each(run.resolved) stored (name, place) WHERE run.plan->'writes' IS NULL
), nodes AS (
    SELECT jsonb_agg(jsonb_build_object('Schema', nspname, 'Relation Name', relname, 'Operation', CASE
               WHEN is_written AND run.source ~* $$\mdelete\M$$ THEN 'Delete' WHEN is_written THEN 'Update' END)) AS plans
    FROM named JOIN pg_class ON relname = spelt[2]::name
    JOIN pg_namespace n ON n.oid = relnamespace AND nspname = coalesce(spelt[1]::name, nspname)
)
SELECT jsonb_object_agg(relation, written) FROM (
    SELECT relation, bool_or(written) AS written
    FROM (SELECT relation::oid, written FROM nodes, {schema}.job_tables(plans)
          UNION ALL SELECT key::oid, value = 'true' FROM jsonb_each(run.touches)) both_sources
    GROUP BY relation) merged
$pgbackfill_function$;

-- For runs.comes_after: the earlier runs that have not succeeded or been accepted, and that write a table which
-- `run` uses, or use one that it writes. Those that are themselves waiting for its job are left out.
CREATE OR REPLACE FUNCTION {schema}.unfinished_before(run {schema}.runs, path text) RETURNS text[]
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
WITH RECURSIVE followers (id, job) AS (
    SELECT id, job FROM {schema}.runs WHERE job = run.job AND (args = run.args OR given = run.given)
    UNION
    SELECT NULL, run.job
    UNION
    SELECT r.id, r.job FROM followers, {schema}.runs r
    WHERE r.started_at IS NULL AND r.state NOT IN ('succeeded', 'accepted')
      AND (followers.id = ANY (r.comes_after) OR r.plan->'after' @> to_jsonb(followers.job))
), unfinished AS MATERIALIZED (
    SELECT id, number, kind, {schema}.touched_by(r) AS touches FROM {schema}.runs r
    WHERE state NOT IN ('succeeded', 'accepted') AND (number < run.number OR run.number IS NULL)
      AND id NOT IN (SELECT id FROM followers WHERE id IS NOT NULL)
      AND id IN (SELECT id FROM {schema}.counted_runs(r.job, path))
), own AS MATERIALIZED (SELECT {schema}.touched_by(run) AS touches)
SELECT ARRAY(
    SELECT id FROM unfinished, own
    WHERE unfinished.touches IS NULL AND kind = 'c' OR own.touches IS NULL AND run.kind = 'c'
       OR EXISTS (SELECT FROM jsonb_each(unfinished.touches) theirs JOIN jsonb_each(own.touches) ours USING (key)
                  WHERE 'true' IN (theirs.value, ours.value))
    ORDER BY number)
$pgbackfill_function$;

-- Those of the runs `ids` that still hold another back. A run that has been started again stands for the first.
CREATE OR REPLACE FUNCTION {schema}.awaited_runs(ids text[]) RETURNS TABLE (id text, job text, state text, active boolean)
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT latest.* FROM {schema}.runs earlier, LATERAL (
    SELECT id, job, state, active FROM {schema}.runs
    WHERE job = earlier.job AND (args = earlier.args OR given = earlier.given) AND (target = earlier.target) IS NOT FALSE
      AND forgotten_at IS NULL ORDER BY number DESC LIMIT 1) latest
WHERE earlier.id = ANY (ids) AND earlier.forgotten_at IS NULL AND latest.state NOT IN ('succeeded', 'accepted')
ORDER BY latest.active, earlier.number
$pgbackfill_function$;

GRANT EXECUTE ON FUNCTION {schema}.job_tables, {schema}.touched_by, {schema}.unfinished_before, {schema}.awaited_runs
    TO PUBLIC;
