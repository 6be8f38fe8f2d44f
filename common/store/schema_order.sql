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

-- The runs that `run` must not wait for: those of its own job, and those that are waiting for that job.
CREATE OR REPLACE FUNCTION {schema}.runs_behind(run {schema}.runs) RETURNS text[]
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
WITH RECURSIVE followers (id, job) AS (
    SELECT id, job FROM {schema}.runs WHERE job = run.job AND (args = run.args OR given = run.given)
    UNION
    SELECT NULL, run.job
    UNION
    SELECT r.id, r.job FROM followers, {schema}.runs r
    WHERE r.started_at IS NULL AND r.state NOT IN ('succeeded', 'accepted')
      AND (followers.id = ANY (r.comes_after) OR r.plan->'after' @> to_jsonb(followers.job)))
SELECT ARRAY(SELECT id FROM followers WHERE id IS NOT NULL)
$pgbackfill_function$;

-- For runs.comes_after: the earlier runs that have not succeeded or been accepted, and that write a table which
-- `run` uses, or use one that it writes. A run that one of these is waiting for is left out, so in a row of jobs on
-- one table each names only the one before it. The runs `settled` are not looked at.
CREATE OR REPLACE FUNCTION {schema}.unfinished_before(run {schema}.runs, path text, settled text[]) RETURNS text[]
LANGUAGE plpgsql STABLE SET jit = off AS $pgbackfill_function$
DECLARE
    earlier {schema}.runs;
    ours jsonb;
    theirs jsonb;
    behind text[];
    chosen text[] := '{}';
    implied text[] := '{}'; -- those that the chosen wait for, and that the loop has yet to reach
BEGIN
    FOR earlier IN
        SELECT * FROM {schema}.runs
        WHERE state NOT IN ('succeeded', 'accepted') AND (number < run.number OR run.number IS NULL)
          AND id NOT IN (SELECT unnest(settled)) ORDER BY number DESC
    LOOP
        IF behind IS NULL THEN
            behind := {schema}.runs_behind(run);
            ours := {schema}.touched_by(run);
        END IF;
        IF earlier.id <> ALL (implied) THEN
            CONTINUE WHEN earlier.id = ANY (behind);
            theirs := {schema}.touched_by(earlier);
            CONTINUE WHEN (theirs IS NULL AND earlier.kind = 'c' OR ours IS NULL AND run.kind = 'c'
                           OR EXISTS (SELECT FROM jsonb_each(theirs) one JOIN jsonb_each(ours) other USING (key)
                                      WHERE 'true' IN (one.value, other.value))) IS NOT TRUE;
            CONTINUE WHEN earlier.id NOT IN (SELECT id FROM {schema}.counted_runs(earlier.job, path));
            chosen := earlier.id || chosen;
        END IF;
        implied := array_remove(implied, earlier.id) || CASE WHEN earlier.started_at IS NULL THEN earlier.comes_after END;
    END LOOP;
    RETURN chosen;
END
$pgbackfill_function$;

-- The nearest runs that still hold back one which comes after the runs `ids`. A run that has been started again
-- stands for the first. One that was accepted or forgotten may never have begun, so what it came after counts too.
CREATE OR REPLACE FUNCTION {schema}.awaited_runs(ids text[]) RETURNS TABLE (id text, job text, state text, active boolean)
LANGUAGE sql STABLE AS $pgbackfill_function$
WITH RECURSIVE reached (id, job, state, active, number, further) AS (
    SELECT NULL::text, NULL::text, NULL::text, NULL::boolean, NULL::bigint, ids
    UNION
    SELECT latest.*, earlier.number, CASE WHEN latest.id IS NULL AND earlier.state <> 'succeeded' THEN comes_after END
    FROM reached, unnest(further) named (id),
         LATERAL (SELECT * FROM {schema}.runs WHERE runs.id = named.id OFFSET 0) earlier
    LEFT JOIN LATERAL (
        SELECT id, job, state, active FROM {schema}.runs
        WHERE job = earlier.job AND (args = earlier.args OR given = earlier.given)
          AND (target = earlier.target) IS NOT FALSE AND forgotten_at IS NULL ORDER BY number DESC LIMIT 1
    ) latest ON earlier.forgotten_at IS NULL AND latest.state NOT IN ('succeeded', 'accepted'))
SELECT id, job, state, active FROM reached WHERE id IS NOT NULL ORDER BY active, number
$pgbackfill_function$;

-- The runs that have ended without success, and that hold back one which comes after the runs `ids`, however far off.
CREATE OR REPLACE FUNCTION {schema}.obstacles(ids text[]) RETURNS TABLE (id text, job text, state text)
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
WITH RECURSIVE awaited AS (
    SELECT * FROM {schema}.awaited_runs(ids)
    WHERE EXISTS (SELECT FROM {schema}.runs WHERE state NOT IN ('succeeded', 'accepted') AND NOT active)
    UNION
    SELECT further.* FROM awaited,
         LATERAL (SELECT comes_after FROM {schema}.runs WHERE runs.id = awaited.id AND started_at IS NULL OFFSET 0) r,
         {schema}.awaited_runs(comes_after) further
    WHERE awaited.active)
SELECT id, job, state FROM awaited WHERE NOT active
$pgbackfill_function$;

GRANT EXECUTE ON FUNCTION {schema}.job_tables, {schema}.touched_by, {schema}.runs_behind, {schema}.unfinished_before,
    {schema}.awaited_runs, {schema}.obstacles TO PUBLIC;
